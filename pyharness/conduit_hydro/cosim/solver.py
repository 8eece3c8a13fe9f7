"""What the loops in C and in Python have in common when they integrate a model-exchange FMU."""

from dataclasses import dataclass
from typing import Any

from conduit_hydro.cosim.fmu import Fmu
from conduit_hydro.cosim.variables import inherited, number

LIBRARIES = ("core", "nvecserial", "sunmatrixdense", "sunlinsoldense", "cvode")
UNSETTLED = "its events do not settle"
CHATTERS = "it chatters: events follow each other with no time between"


@dataclass(frozen=True)
class Settings:
    tolerance: float
    longest_step: float
    """Zero for no limit."""
    nominals: list[float]
    """The states', by the model description. They count where the FMU gives 1, as OpenModelica's do."""

    @classmethod
    def of(cls, fmu: Fmu, span: float, tolerance: float) -> "Settings":
        # An indicator that changes sign twice within a step goes unseen, and resting states allow any step.
        longest = span / 1000 if fmu.description.numberOfEventIndicators else 0.0
        # BDF's global error is some ten times its tolerance, where the embedded solver's is below it.
        return cls(max(tolerance / 10, 1e-13), longest, _nominals(fmu.description))


def _nominals(description: Any) -> list[float]:
    states = [rate.variable.derivative for rate in description.derivatives]
    if len(states) != description.numberOfContinuousStates or None in states:  # as with arrays
        return [1.0] * description.numberOfContinuousStates
    return [abs(number(inherited(state, "nominal")) or 1.0) for state in states]


def trouble(flag: int) -> str:
    """Put one of CVode's flags in words."""
    if flag in (-8, -9, -10, -11, -12):
        return "the solver stopped: the equations give no finite result here"
    if flag in (0, -2, -3, -4, -6, -7):
        return "the solver stopped: no step is short enough; a state grows without bound or has no solution"
    return f"the solver stopped with CVode's flag {flag}"
