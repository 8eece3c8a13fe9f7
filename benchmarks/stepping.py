"""`simulate` on PrvStation: against FMPy's own loops, and the share of its time outside the FMU."""

import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any
from unittest import mock

import fmpy
import pandas as pd

import conduit_hydro
from benchmarks.common import INTERVAL, Measure, noisy_profile, timed
from conduit_hydro import streams
from conduit_hydro.compilers.openmodelica import find_omc
from conduit_hydro.cosim import open_model, single

ACCURACY = 1e-3
TIGHT = 1e-9
# FMPy holds the inputs through each of its steps, so it needs more than one step a row to be accurate.
LADDER = [
    (tolerance, INTERVAL / steps) for steps in (1, 2, 3, 5, 10) for tolerance in (1e-3, 1e-4, 1e-5, 1e-6)
]
Contender = Callable[[pd.DataFrame, float, float], float]


def ours(profile: pd.DataFrame, tolerance: float | None, step: float = INTERVAL) -> float:
    result = conduit_hydro.simulate(
        "PrvStation", profile, interval=step, tolerance=tolerance, compiler="embedded"
    )
    return float(result.frame["E_el"].iloc[-1])


def in_fmpy(compiler: str, interface: str, profile: pd.DataFrame, tolerance: float, step: float) -> float:
    path = open_model("PrvStation", compiler).fmu.entry.fmu
    # OpenModelica's FMU and a failing CVode both print from C.
    with streams.silenced(streams.STDOUT), streams.silenced(streams.STDERR):
        result = fmpy.simulate_fmu(
            str(path),
            validate=False,
            fmi_type=interface,
            input=profile.to_records(),
            stop_time=profile.index[-1],
            output_interval=step,
            relative_tolerance=tolerance,
        )
    return float(result["E_el"][-1])


def matched(contender: Contender, profile: pd.DataFrame, energy: float) -> tuple[float | None, str]:
    """Time the contender at the loosest setting that keeps the energy within 0.1 %.

    A whole run can take minutes, so each setting is first tried on a week. After a whole run has missed,
    the week's error is corrected by how far it was from that run's.
    """
    trial = profile.loc[: 7 * 86400]
    trial_energy = ours(trial, TIGHT)
    outcome, correction = "", 0.0
    for tolerance, step in LADDER:
        try:
            week = contender(trial, tolerance, step) / trial_energy - 1
            if abs(error := week + correction) <= ACCURACY:
                seconds, found = timed(partial(contender, profile, tolerance, step))
                if abs(error := found / energy - 1) <= ACCURACY:
                    setting = f"tolerance {tolerance:g} and steps of {step:g} s"
                    return seconds, f"{seconds:.2f} s at {setting}, energy off by {error:.1e}"
                correction = error - week
            outcome = f"energy off by {error:.1e}"
        except Exception as failure:  # FMPy raises bare exceptions
            outcome = str(failure).splitlines()[0]
    return None, f"no setting gave the energy: {outcome}"


def share_outside(profile: pd.DataFrame) -> Measure:
    """Every FMI call of the stepping loop is timed. The timers' own cost mostly counts as outside."""
    inside = 0.0
    bare = single._LeanLoop._bare

    def timing(loop: Any, *signature: Any) -> Callable[..., int]:
        function = bare(loop, *signature)

        def call(*arguments: Any) -> int:
            nonlocal inside
            start = time.perf_counter()
            status = function(*arguments)
            inside += time.perf_counter() - start
            return status

        return call

    with mock.patch.object(single._LeanLoop, "_bare", timing):
        total, _ = timed(lambda: ours(profile, None))
    detail = f"{inside:.2f} s of {total:.2f} s inside, at the default tolerance"
    return Measure(
        "Per cent of a long run spent outside the FMU", 100 * (1 - inside / total), detail, at_most=25
    )


def both_compilers(profile: pd.DataFrame) -> Measure:
    name = "Times faster that simulate is with the embedded compiler than with OpenModelica, over 30 days"
    if not find_omc():
        return Measure(name, None, "omc was not found")

    def seconds(compiler: str) -> float:
        open_model("PrvStation", compiler)
        month = profile.loc[: 30 * 86400]
        return timed(
            lambda: conduit_hydro.simulate("PrvStation", month, interval=INTERVAL, compiler=compiler)
        )[0]

    embedded, reference = seconds("embedded"), seconds("openmodelica")
    return Measure(name, reference / embedded, f"{embedded:.2f} s against {reference:.1f} s")


def measure(days: float) -> Iterator[Measure]:
    profile = noisy_profile(days)
    energy = ours(profile, TIGHT)
    usual, found = timed(lambda: ours(profile, None))
    fast, detail = matched(ours, profile, energy)
    detail += f"; {usual:.2f} s at the default tolerance, energy off by {found / energy - 1:.1e}"
    yield Measure(f"Seconds for simulate over {days:g} days", fast, detail)
    for name, compiler, interface, target in (
        ("model exchange under FMPy with CVode", "embedded", "ModelExchange", 10),
        ("OpenModelica's CVODE co-simulation under FMPy", "openmodelica", "CoSimulation", 5),
    ):
        theirs, detail = None, "omc was not found"
        if compiler == "embedded" or find_omc():
            theirs, detail = matched(partial(in_fmpy, compiler, interface), profile, energy)
        if theirs:
            detail += f"; {theirs / usual:.1f} times against simulate's default tolerance"
        yield Measure(f"Times faster than {name}", theirs and fast and theirs / fast, detail, at_least=target)
    yield share_outside(profile)
    yield both_compilers(profile)
