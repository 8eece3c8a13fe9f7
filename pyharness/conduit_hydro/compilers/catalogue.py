"""The shipped models, as described by the files in fmus/."""

import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from conduit_hydro.resources import FMUS


@dataclass(frozen=True)
class InputSpec:
    """How one input is found in a profile."""

    optional: bool = False
    aliases: tuple[str, ...] = ()
    sets: dict[str, float] = field(default_factory=dict)
    """Parameters that switch this input on, set whenever it is given."""


@dataclass(frozen=True)
class SplitSpec:
    """A plant as several FMUs. Signals are named `part.variable`."""

    step: float
    parts: dict[str, str]
    connections: list[tuple[str, str]]
    """Pairs of output and input."""
    power: list[tuple[str, str]]
    """Pairs of outputs, effort and flow, whose product is the power that crosses the coupling."""


@dataclass(frozen=True)
class ModelSpec:
    """What the harness knows of a model beyond its FMU."""

    name: str
    class_name: str
    listed: bool = True
    plot: list[list[str]] = field(default_factory=list)
    inputs: dict[str, InputSpec] = field(default_factory=dict)
    choices: dict[str, str] = field(default_factory=dict)
    """For a parameter, the Modelica package whose constants are its named values."""
    split: SplitSpec | None = None
    extra: dict[str, Any] = field(default_factory=dict)
    """Tables that belong to a study, such as `calibrate`."""


def shipped() -> dict[str, ModelSpec]:
    """Return every shipped model by name."""
    return {path.stem: _read(path) for path in sorted(FMUS.glob("*.toml"))}


def _read(path: Path) -> ModelSpec:
    table = tomllib.loads(path.read_text(encoding="utf-8"))
    split = table.pop("split", None)
    return ModelSpec(
        name=path.stem,
        class_name=table.pop("class"),
        listed=table.pop("listed", True),
        plot=table.pop("plot", []),
        inputs={
            name: InputSpec(
                entry.get("optional", False), tuple(entry.get("aliases", ())), entry.get("sets", {})
            )
            for name, entry in table.pop("inputs", {}).items()
        },
        choices=table.pop("choices", {}),
        split=split
        and SplitSpec(
            split["step"],
            split["parts"],
            [(source, sink) for source, sink in split["connections"]],
            [(effort, flow) for effort, flow in split.get("power", [])],
        ),
        extra=table,
    )
