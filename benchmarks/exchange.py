"""Model exchange in the C loop: a foreign FMU against FMPy, and OpenModelica's against the alternatives."""

import os
import statistics
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import pandas as pd

from benchmarks.common import INTERVAL, Measure, noisy_profile
from benchmarks.stepping import TIGHT, in_fmpy, matched, ours, processor_time, share_outside
from conduit_hydro.base.resources import LIBRARY
from conduit_hydro.compilers.openmodelica import find_omc
from conduit_hydro.cosim import open_model

TRIAL_DAYS = 1
ROUNDS = 7
TOLERANCES = [(10.0**-power, INTERVAL) for power in range(3, 9)]


def foreign(days: float = 10) -> Iterator[Measure]:
    """The embedded FMU, signed as another tool's, so that it runs as model exchange."""
    profile = noisy_profile(days)
    energy = ours(profile, TIGHT)
    with tempfile.TemporaryDirectory() as folder:
        path, own = Path(folder, "Foreign.fmu"), open_model("PrvStation", "embedded").fmu.entry.fmu
        with zipfile.ZipFile(own) as old, zipfile.ZipFile(path, "w") as new:
            for member in old.namelist():
                data = old.read(member)
                new.writestr(member, data.replace(b"embedded compiler", b"") if ".xml" in member else data)
        fast, detail = matched(partial(ours, model=path), profile, energy, TRIAL_DAYS, TOLERANCES)
        usual, _ = processor_time(partial(ours, profile, None, model=path))
        slow, theirs = matched(partial(in_fmpy, path, "ModelExchange"), profile, energy, TRIAL_DAYS)
    name = f"Times faster than fmpy.simulate_fmu on a foreign model-exchange FMU, over {days:g} days"
    if fast and slow:
        detail += f"; against {theirs}; a ratio of {slow / usual:.1f} at simulate's default tolerance"
    yield Measure(name, slow / fast if fast and slow else None, detail if slow else theirs, at_least=15)


def openmodelica(days: float = 30) -> Iterator[Measure]:
    name = f"Time of simulate with OpenModelica over that with the embedded compiler, {days:g} days"
    if not find_omc():
        yield Measure(name, None, "omc was not found")
        return
    profile, reference = noisy_profile(days), partial(ours, compiler="openmodelica")
    energy = ours(profile, TIGHT)
    rounds = []
    for _ in range(ROUNDS):
        (slow, detail), (fast, embedded) = (
            matched(contender, profile, energy, TRIAL_DAYS, TOLERANCES) for contender in (reference, ours)
        )
        if not (slow and fast):
            yield Measure(name, None, embedded if slow else detail)
            return
        usual = [processor_time(partial(contender, profile, None))[0] for contender in (reference, ours)]
        rounds.append((slow / fast, slow, f"{detail}; against {embedded}", usual[0] / usual[1]))
    ratio, slow, detail, _ = sorted(rounds)[ROUNDS // 2]
    yield Measure(name, ratio, f"{detail}; {_spread([r[0] for r in rounds])}", at_most=4)
    ratios = [r[3] for r in rounds]
    yield Measure(
        "The same at simulate's default tolerance", statistics.median(ratios), _spread(ratios), at_most=4
    )
    name = "Per cent of OpenModelica's run spent outside the FMU and the solver"
    yield share_outside(name, partial(reference, profile, None), 10)

    with tempfile.TemporaryDirectory() as folder:
        model = open_model("PrvStation", "embedded")
        _build_executable(Path(folder), model.outputs)
        held = {key: model.variables[key].start for key in model.inputs if key not in profile}
        own, theirs = matched(
            partial(_in_executable, Path(folder), held), profile, energy, TRIAL_DAYS, TOLERANCES
        )
    name = "Time of simulate with OpenModelica over that of OpenModelica's own executable"
    yield Measure(name, own and slow / own, f"{slow:.2f} s against {theirs}", at_most=1)


def _spread(ratios: list[float]) -> str:
    return f"the median of {len(ratios)} rounds, from {min(ratios):.1f} to {max(ratios):.1f}"


def _build_executable(folder: Path, outputs: list[str]) -> None:
    """With omc's defaults, so its solver is DASSL, and recording what `simulate` records."""
    shown = "|".join(outputs)
    (folder / "build.mos").write_text(
        f'loadFile("{(LIBRARY / "package.mo").as_posix()}");\n'
        'buildModel(ConduitHydro.Plants.PrvStation, fileNamePrefix="station", outputFormat="csv", '
        f'variableFilter="{shown}");\ngetErrorString();\n'
    )
    subprocess.run([str(find_omc()), "build.mos"], cwd=folder, check=True, capture_output=True)


def _in_executable(
    folder: Path, held: dict[str, float | None], profile: pd.DataFrame, tolerance: float, step: float
) -> float:
    profile.assign(**held).to_csv(folder / "inputs.csv")
    setup = ElementTree.parse(folder / "station_init.xml")  # the flags for these differ between versions
    for experiment in setup.iter("DefaultExperiment"):
        experiment.attrib.update(
            stopTime=str(profile.index[-1]), stepSize=str(step), tolerance=str(tolerance)
        )
    setup.write(folder / "station_init.xml", encoding="UTF-8", xml_declaration=True)
    command = [str(folder / "station"), "-csvInput=inputs.csv"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return float(pd.read_csv(folder / "station_res.csv", usecols=["E_el"])["E_el"].iloc[-1])


def assess() -> Iterator[Measure]:
    name = "Time of assess --example with omc installed over that without"
    if not find_omc():
        yield Measure(name, None, "omc was not found")
        return
    seconds = []
    for compiler in ("auto", "embedded"):  # the latter is what auto means without omc
        with tempfile.TemporaryDirectory() as folder:
            command = [sys.executable, "-m", "conduit_hydro", "assess", "--example", "--out", f"{folder}/out"]
            own = {"CONDUIT_HYDRO_CACHE": f"{folder}/cache", "CONDUIT_HYDRO_COMPILER": compiler}
            run = partial(subprocess.run, command, check=True, capture_output=True, env=os.environ | own)
            seconds.append([processor_time(run)[0] for _ in range(2)])
    for cache, having, lacking in zip(("cold", "warm"), *seconds, strict=True):
        yield Measure(
            f"{name}, {cache}", having / lacking, f"{having:.1f} s against {lacking:.1f} s", at_most=2
        )
