"""Yield, sizing and safety of turbines in water mains.

There is one function for each command, and `read_log`. They load on first use, so that importing
this package is instant.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from conduit_hydro.errors import BuildError, ConduitHydroError, InputError, RunError

if TYPE_CHECKING:
    from conduit_hydro.inputs.log import read_log
    from conduit_hydro.studies.assess import assess
    from conduit_hydro.studies.build import build
    from conduit_hydro.studies.calibrate import calibrate
    from conduit_hydro.studies.models import models
    from conduit_hydro.studies.screen import screen
    from conduit_hydro.studies.simulate import simulate
    from conduit_hydro.studies.sweep import sweep
    from conduit_hydro.studies.validate import validate

__version__ = "0.1.0"

__all__ = [
    "BuildError",
    "ConduitHydroError",
    "InputError",
    "RunError",
    "assess",
    "build",
    "calibrate",
    "models",
    "read_log",
    "screen",
    "simulate",
    "sweep",
    "validate",
]

if not TYPE_CHECKING:  # a type checker that saw __getattr__ would accept any misspelt name

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = "inputs.log" if name == "read_log" else f"studies.{name}"
        globals()[name] = getattr(import_module(f"{__name__}.{module}"), name)
        return globals()[name]


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
