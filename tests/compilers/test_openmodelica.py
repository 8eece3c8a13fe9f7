"""The reference compiler, and the embedded one against it."""

import ctypes
import os

import numpy as np
import pandas as pd
import pytest
from fmpy.validation import validate_fmu

from conduit_hydro.base.errors import BuildError, InputError, RunError
from conduit_hydro.compilers.catalogue import shipped
from conduit_hydro.cosim import open_model
from support.agreement import assert_agree, assert_runs_with_fmpys_defaults
from support.small import write_model

pytestmark = pytest.mark.omc

EVENTS = """
  parameter Real t_off(min = 0) = 3.14159265358979;
  parameter Real twice = 2*t_off;
  parameter Integer n = 2;
  input Real u(start = 1);
  output Real on_time(start = 0, fixed = true), volume(start = 0, fixed = true), last = x[n];
  Real x[n] = {i*time for i in 1:n};
  Boolean on(start = true, fixed = true);
equation
  when on_time > t_off then
    on = false;
  end when;
  der(on_time) = if on then 1 else 0;
  der(volume) = u;
  assert(t_off < 100, "It is never switched off");
  assert(noEvent(volume < 50), "The tank is nearly full", AssertionLevel.warning);
  assert(noEvent(volume < 100), "The tank overflows");
"""


@pytest.fixture(scope="module")
def events(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own") / "mes modèles @ 2"
    folder.mkdir()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CONDUIT_HYDRO_CACHE", str(folder / "cache"))
        yield open_model("M", "openmodelica", write_model(folder, EVENTS))


@pytest.mark.parametrize("rows", [2, 21])
def test_events_and_steps_land_at_their_times(events, rows, capfd):
    profile = pd.DataFrame({"u": [1, 1, 3, 7]}, index=[0, 0.7, 0.7, 10])
    run = events.run(np.linspace(0, 10, rows), profile)
    assert run.frame.iloc[-1][["on_time", "volume"]].to_list() == pytest.approx(
        [np.pi, 0.7 + 5 * 9.3], rel=1e-5
    )
    assert (events.compiler, run.warnings, capfd.readouterr().out) == ("openmodelica", [], "")


def test_parameters(events):
    assert events.run([0, 1], values={"t_off": 2}).parameters["twice"] == 4
    with pytest.raises(InputError, match="calculates it from other parameters"):
        events.run([0, 1], values={"twice": 2})


@pytest.mark.omc_long
def test_a_structural_parameter_rebuilds_the_model(events):
    assert events.run([0, 1], values={"n": 5}).frame["last"].iloc[-1] == 5


def test_assertions(events, capfd):
    with pytest.raises(InputError, match=r"refuses these values: It is never switched off\.$"):
        events.run([0, 1], values={"t_off": 200})
    for _ in range(3):  # omc's code itself warns only once in a process
        (warning,) = events.run(np.arange(80.0)).warnings
        assert warning.endswith("s: The tank is nearly full")
    with pytest.raises(RunError, match=r"t = (99|10\d)\S* s: The tank overflows\.$"):
        events.run(np.arange(200.0))
    assert capfd.readouterr().out == ""


@pytest.mark.skipif(os.name != "posix", reason="counts POSIX thread keys")
def test_thousands_of_runs_do_not_use_up_the_thread_keys(events):
    for _ in range(1500):
        events.settle({"u": [1]}, None, 1e-3)
    key, library = ctypes.c_ulong(), ctypes.CDLL(None)
    assert library.pthread_key_create(ctypes.byref(key), None) == 0
    library.pthread_key_delete(key)


def test_a_toolchain_file_of_the_users_own_is_read(tmp_path, monkeypatch):
    (tmp_path / "own.cmake").write_text('message(FATAL_ERROR "No licence for this compiler")')
    monkeypatch.setenv("CMAKE_TOOLCHAIN_FILE", str(tmp_path / "own.cmake"))
    with pytest.raises(BuildError, match=r"did not compile: .*No licence for this compiler"):
        open_model("M", "openmodelica", write_model(tmp_path, "output Real never_built = time;"))


def test_a_small_state_is_held_to_its_nominal_value(tmp_path, monkeypatch):
    (tmp_path / "own.cmake").touch()  # which must not displace ours
    monkeypatch.setenv("CMAKE_TOOLCHAIN_FILE", str(tmp_path / "own.cmake"))
    body = """
      parameter Real scale = 1;
      output Real x(start = scale, fixed = true, nominal = scale);
    equation
      der(x) = -x;
    """
    model = open_model("M", "openmodelica", write_model(tmp_path, body))
    last = model.run([0, 3], values={"scale": 1e-9}).frame["x"].iloc[-1]
    assert last / 1e-9 == pytest.approx(np.exp(-3), rel=1e-4)


@pytest.mark.parametrize(("body", "line"), [("Real x;\nequation\nx = y;", 4), ("Real x = ;", 2)])
def test_an_error_names_the_file_and_line(tmp_path, body, line):
    path = write_model(tmp_path, body)
    with pytest.raises(BuildError) as caught:
        open_model("M", "openmodelica", path)
    assert str(caught.value).startswith(f"{path}, line {line}: ")


@pytest.mark.omc_long
@pytest.mark.parametrize("name", shipped())
def test_the_compilers_agree(name):
    ours, reference = open_model(name, "embedded"), open_model(name, "openmodelica")
    assert validate_fmu(str(reference.fmu.entry.fmu)) == []
    assert_runs_with_fmpys_defaults(reference)
    assert (sorted(ours.inputs), sorted(ours.outputs)) == (
        sorted(reference.inputs),
        sorted(reference.outputs),
    )
    assert {key for key in ours.parameters if "." not in key} == {
        k for k in reference.parameters if "." not in k
    }
    stop = ours.stop or 1.0
    starts = {
        key: ours.variables[key].start for key in ours.inputs if key in ("p_in", "Q_demand", "H_in", "Q_in")
    }
    moved = {key: start * np.array([1, 1, 0.85, 1.05]) for key, start in list(starts.items())[:1]}
    profile = pd.DataFrame(moved, index=stop * np.array([0, 0.3, 0.3, 1]))
    times = np.linspace(0, stop, 98)
    assert_agree(ours.run(times, profile).frame, reference.run(times, profile).frame, 1e-3)

    # Either compiler may fold a parameter in without saying so, which only a changed value shows.
    draw = np.random.default_rng(0)
    plain = [ours.variables[key] for key in ours.parameters if "." not in key]
    changed = {
        v.name: v.start * draw.uniform(0.98, 1) for v in plain if v.type == "Real" and v.kind == "parameter"
    }
    changed = {key: value for key, value in changed.items() if value > (ours.variables[key].min or 0)}
    # At the default tolerance, each solver's own error in a voltage's phase is half of what is allowed.
    found, expected = (model.run(times, profile, changed, tolerance=1e-7) for model in (ours, reference))
    assert_agree(found.frame, expected.frame, 1e-3)
    shared = sorted(found.parameters.keys() & expected.parameters.keys())
    assert {key: found.parameters[key] for key in shared} == pytest.approx(
        {key: expected.parameters[key] for key in shared}, rel=1e-6, abs=1e-12
    )
