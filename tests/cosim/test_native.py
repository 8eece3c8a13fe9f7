"""The loop in C: against the loop in Python, without a compiler, and under Ctrl-C."""

import _thread
import re
import threading
import zipfile

import numpy as np
import pandas as pd
import pytest

from conduit_hydro.base.errors import RunError
from conduit_hydro.cosim import open_model
from conduit_hydro.cosim.native import library
from support.agreement import assert_agree
from support.small import small, write_model

PROFILE = pd.DataFrame({"u": [1, 1, 3, 7]}, index=[0, 0.4, 0.4, 2])


def as_foreign(model, folder, derivatives=True, way="exchange", edit=(b"", b"")):
    """The same FMU as another tool would have signed it, with only the interface for that way."""
    with zipfile.ZipFile(model.fmu.entry.fmu) as old, zipfile.ZipFile(folder / "m.fmu", "w") as new:
        for name in old.namelist():
            data = old.read(name).replace(b"embedded compiler", b"x").replace(*edit)
            if not derivatives:
                data = data.replace(b'DirectionalDerivative="true"', b'DirectionalDerivative="false"')
            if way != "exchange":
                data = re.sub(rb"(?s)<ModelExchange .*?</ModelExchange>", b"", data)
            if way == "fixed":
                data = re.sub(rb'canHandleVariableCommunicationStepSize="true"| stepSize="[^"]*"', b"", data)
            new.writestr(name, data if name.endswith(".xml") else old.read(name))
    return open_model(folder / "m.fmu")


def counts(run):
    """Steps, evaluations of the rates, and Jacobians."""
    return [int(number) for number in re.findall(r"\d+", run.log[-1])[:3]]


@pytest.fixture(params=["C", "Python"])
def loop(request, monkeypatch):
    assert library.load()
    if request.param == "Python":
        monkeypatch.setattr(library, "load", lambda: None)
    return request.param


@pytest.mark.parametrize("derivatives", [True, False])
def test_model_exchange_agrees_with_the_embedded_solver(tmp_path, loop, derivatives):
    times = np.linspace(0, 2, 8)
    run = as_foreign(small(), tmp_path, derivatives).run(times, PROFILE)
    assert any("CVode took" in line for line in run.log) == (loop == "C")
    assert_agree(run.frame.drop(columns="latch"), small().run(times, PROFILE).frame, 1e-4)


def test_co_simulation_is_the_same_in_both_loops(monkeypatch):
    times = np.linspace(0, 2, 5000)
    native = small().run(times, PROFILE).frame
    monkeypatch.setattr(library, "load", lambda: None)
    pd.testing.assert_frame_equal(small().run(times, PROFILE).frame, native, check_exact=True)


def test_a_model_without_states_is_evaluated(tmp_path, loop):
    body = "parameter Real a = 2; final parameter Real b = 3*a; input Real u; output Real y = a*u^2;"
    own = open_model("M", library=write_model(tmp_path, body))
    u = np.linspace(-1, 1, 5000)
    for model in (own, as_foreign(own, tmp_path)):
        rows = model.rows({"u": u}, {"a": 4}, ["b", "y", "a"])
        assert rows == pytest.approx(np.column_stack(np.broadcast_arrays(12, 4 * u**2, 4)))


def test_a_failure_names_its_time(tmp_path, loop):
    with pytest.raises(RunError, match=r"t = (1\.0000|0\.9999)\d* s: the solver stopped"):
        as_foreign(small("Troubles"), tmp_path).run([0, 2], values={"growth": 1})


def test_a_chain_needs_few_evaluations_for_its_jacobian_and_a_stiff_one_few_steps(tmp_path):
    body = """
      output Real x[30](each start = 0, each fixed = true);
      Real s(start = 0, fixed = true), v(start = 0, fixed = true) "Their matrix needs its rows exchanged";
    equation
      der(s) = v;
      der(v) = 1e8*(x[1] - s) - 2e4*v;
      der(x[1]) = 1e4*(1 - 2*x[1] + x[2]);
      for i in 2:29 loop der(x[i]) = 1e4*(x[i - 1] - 2*x[i] + x[i + 1]); end for;
      der(x[30]) = 1e4*(x[29] - 2*x[30]);
    """
    own = open_model("M", library=write_model(tmp_path, body))
    for derivatives in (True, False):
        run = as_foreign(own, tmp_path, derivatives).run([0, 10])
        assert run.frame.iloc[-1].to_list() == pytest.approx(np.arange(30, 0, -1) / 31, rel=1e-6)
        steps, rates, jacobians = counts(run)
        assert steps < 1000  # an explicit method needs 200,000
    assert (
        rates - counts(as_foreign(own, tmp_path).run([0, 10]))[1] < 8 * jacobians
    )  # one for each state is 32


def test_states_at_rest_cost_no_evaluations_until_they_move(tmp_path):
    body = """
      input Real u(start = 0);
      output Real x(start = 1, fixed = true), y[70](each start = 0, each fixed = true);
    equation
      der(x) = cos(time) - x + sum(y)/70;
      for i in 1:70 loop der(y[i]) = 1e4*i*(u - y[i]); end for;
    """
    model = as_foreign(open_model("M", library=write_model(tmp_path, body)), tmp_path, derivatives=False)
    steps, rates, jacobians = counts(model.run([0, 300]))
    assert jacobians > 20 and rates < 2 * steps  # x's rate needs an evaluation for each y
    run = model.run([0, 300], pd.DataFrame({"u": [0, 0, 1, 1]}, index=[0, 150, 151, 300]))
    settled = 1 + (np.cos(300) + np.sin(300)) / 2
    assert run.frame.iloc[-1].to_list() == pytest.approx([1, settled] + [1] * 70, abs=1e-5)
    assert counts(run)[0] < 1.5 * steps


def test_a_nominal_value_counts_though_only_the_description_has_it(tmp_path, loop):
    body = "output Real x(start = 3e-9, fixed = true); equation der(x) = -x;"
    own = open_model("M", library=write_model(tmp_path, body))
    model = as_foreign(own, tmp_path, edit=(b"<Real />", b'<Real nominal="1e-9" />'))
    assert model.run([0, 3]).frame["x"].iloc[-1] / 3e-9 == pytest.approx(np.exp(-3), rel=1e-4)


def test_ctrl_c_stops_a_step_that_would_take_hours(tmp_path):
    body = "output Real x(start = 1, fixed = true), v; equation der(x) = v; der(v) = -1e16*x;"
    model = as_foreign(open_model("M", library=write_model(tmp_path, body)), tmp_path)
    model.run([0])
    with pytest.raises(KeyboardInterrupt):
        threading.Timer(0.3, _thread.interrupt_main).start()
        model.run([0, 10])


def test_without_a_c_compiler_there_is_no_library_and_a_damaged_one_is_rebuilt(tmp_path, monkeypatch):
    monkeypatch.setenv("CONDUIT_HYDRO_CACHE", str(tmp_path))
    with monkeypatch.context() as patch:
        patch.setenv("CC", "no-such-compiler")
        assert library.load.__wrapped__() is None
    (home,) = (path for path in (tmp_path / "tools").iterdir() if path.is_dir())
    for name in ("runner.so", "checksum"):
        (home / name).write_text("damaged")
    assert library.load.__wrapped__().runner_solver_names()


@pytest.mark.parametrize("way", ["exchange", "stepped", "fixed"])
def test_a_foreign_part_takes_its_place_in_a_split_plant(tmp_path, way):
    model = open_model("ReferencePlant")
    part = open_model(model.spec.split.parts["electromechanical"])
    assert bool(as_foreign(part, tmp_path, way=way).fmu.description.modelExchange) == (way == "exchange")
    times = np.linspace(0, 0.2, 5)
    whole = model.run(times).frame
    model.replace_parts({"electromechanical": tmp_path / "m.fmu"})
    assert_agree(model.run_split(times).frame[["w", "P_shaft"]], whole, 1e-2)
