"""The library as OMEdit meets it: through omc, with no Python in the loop."""

import re
import shutil
from pathlib import Path

import pandas as pd
import pytest

from conduit_hydro.base.resources import LIBRARY
from conduit_hydro.compilers.catalogue import shipped
from conduit_hydro.compilers.openmodelica import NO_DOWNLOAD
from conduit_hydro.compilers.process import run_all
from support.library import classes

pytestmark = pytest.mark.omc

EXAMPLES = [c.name for c in classes().values() if c.is_example]
PLANTS = [spec.class_name for spec in shipped().values()]
OMEDIT_FLAGS = "-d=initialization,NLSanalyticJacobian"  # the first adds warnings of its own
ALWAYS = "ConduitHydro.Laboratory.Examples.PublishedTest"
# omc says this of any component with an `outer` that is checked outside a plant.
NO_INNER_WATER = re.compile(
    r".*(for outer component water|top-level outer element 'water'|Drag ConduitHydro.Water).*"
)


def omc(folder, commands):
    """Run the commands in one omc, with the library loaded. Return each one's answer and its messages."""
    commands = [f'{NO_DOWNLOAD} and loadFile("{(LIBRARY / "package.mo").as_posix()}")', *commands]
    script = "".join(f'print("<answer>");\n{c};\nprint("<messages>" + getErrorString());\n' for c in commands)
    (folder / "run.mos").write_text(script, encoding="utf-8")
    printed = run_all([[shutil.which("omc"), "--locale=C", "run.mos"]], folder, 600)
    loaded, *results = [tuple(map(str.strip, r.split("<messages>"))) for r in printed.split("<answer>")[1:]]
    assert loaded == ("true", "")
    assert len(results) == len(commands) - 1, printed
    return results


def simulate(folder, name, before=(), options=""):
    command = f'simulate({name}, outputFormat="csv", fileNamePrefix="model", cflags="-O0"{options})'
    *_, (answer, messages) = omc(folder, [f'setCommandLineOptions("{OMEDIT_FLAGS}")', *before, command])
    assert "The simulation finished successfully" in answer, answer + messages
    assert messages == ""
    assert "warning" not in answer.lower(), answer
    return pd.read_csv(folder / "model_res.csv", index_col="time")


def test_every_class_passes_check_model_without_a_warning(tmp_path):
    names = list(classes())
    results = omc(tmp_path, [f"checkModel({name})" for name in names])
    faults = {}
    for name, (answer, messages) in zip(names, results, strict=True):
        counts = re.search(r"has (\d+) equation\(s\) and (\d+) variable", answer)
        checked = classes()[name]
        whole = checked.kind in ("model", "block") and not checked.partial
        unbalanced = whole and counts[1] != counts[2] if counts else False
        if not (checked.is_example or ".Plants." in name):
            messages = NO_INNER_WATER.sub("", messages).strip()
        if messages or unbalanced or "completed successfully" not in answer:
            faults[name] = messages or answer
    assert faults == {}


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=() if name == ALWAYS else pytest.mark.omc_long) for name in EXAMPLES]
)
def test_example_simulates(tmp_path, name):
    frame = simulate(tmp_path, name)
    assert frame.notna().all(axis=None)
    assert (frame.nunique() > 1).any()
    if name == ALWAYS:
        assert frame["plant.v_bypass"].iloc[-1] == pytest.approx(8.573, abs=5e-4)


@pytest.mark.omc_long
@pytest.mark.parametrize("name", PLANTS)
def test_plant_simulates_with_its_inputs_at_their_start_values(tmp_path, name):
    assert simulate(tmp_path, name).notna().all(axis=None)


def test_flanges_pins_and_signals_connect_to_the_standard_library(tmp_path):
    if omc(tmp_path, ["loadModel(Modelica)"])[0][0] != "true":
        pytest.skip("the Modelica Standard Library is not installed")
    model = Path(__file__).with_name("WithStandardLibrary.mo")
    before = ["loadModel(Modelica)", "loadModel(ModelicaServices)", f'loadFile("{model.as_posix()}")']
    last = simulate(tmp_path, model.stem, before, ", stopTime=5").iloc[-1]
    current = 1 / 2 / 0.1  # 1 N.m through the gear, over the torque constant
    assert last["resistor.i"] == pytest.approx(current, rel=1e-4)
    assert last["gain.y"] == pytest.approx((current * 10 + 1.4) / 0.1, rel=1e-4)
