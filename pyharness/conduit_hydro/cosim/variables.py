"""An FMU's variables, the same for FMI 2 and 3 and for either compiler."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from lxml import etree

from conduit_hydro.base.errors import InputError

SETTABLE = ("input", "parameter", "structural")
CONSTANT = ("parameter", "structural", "calculated")
_KINDS = {"input": "input", "output": "output", "parameter": "parameter", "calculatedParameter": "calculated"}


@dataclass(frozen=True)
class Variable:
    name: str
    kind: str
    """input, output, parameter, structural (setting it rebuilds the FMU), calculated or local."""
    type: str
    """Real, Integer, Boolean or Enumeration."""
    unit: str = ""
    description: str = ""
    start: float | None = None
    min: float | None = None
    max: float | None = None
    choices: dict[str, float] = field(default_factory=dict)
    reference: int = 0
    accessor: str = "Real"
    """The ending of the FMI functions that get and set it."""
    enumeration: str = ""
    continuous: bool = False
    """Whether it may change between events. A Real can be discrete too."""

    def check(self, low: float, high: float | None = None) -> None:
        """Refuse a value, or a span of values, that the variable cannot take."""
        unit = f" {self.unit}" if self.unit not in ("", "1") else ""
        for value in (low, low if high is None else high):
            stated = f"{self.name} = {value:g}{unit}"
            if not math.isfinite(value):
                raise InputError(f"{stated} is not a finite number.")
            if self.min is not None and value < self.min:
                raise InputError(f"{stated} is below its minimum of {self.min:g}{unit}.")
            if self.max is not None and value > self.max:
                raise InputError(f"{stated} is above its maximum of {self.max:g}{unit}.")
            if self.type != "Real" and value != round(value):
                raise InputError(f"{stated} must be a whole number.")
            if self.type == "Boolean" and value not in (0, 1):
                raise InputError(f"{stated} must be true or false.")
            if self.type == "Enumeration" and value not in self.choices.values():
                raise InputError(f"{stated} is none of {', '.join(self.choices)}.")


def read_variables(description: Any, unpacked: Path) -> dict[str, Variable]:
    """Return the numeric scalars of an FMPy model description."""
    structural = _structural(unpacked / "modelDescription.xml")
    variables = {}
    for entry in description.modelVariables:
        if (
            entry.type in ("String", "Binary", "Clock")
            or entry.dimensions
            or entry.causality == "independent"
        ):
            continue
        if (
            entry.alias is not None and description.fmiVersion != "2.0"
        ):  # the same number, to show in other units
            continue
        kind = "structural" if entry.name in structural else _KINDS.get(entry.causality, "local")
        if kind == "local" and entry.variability in ("fixed", "constant"):
            kind = "calculated"
        type_ = "Real" if entry.type.startswith("Float") else "Integer" if "Int" in entry.type else entry.type
        accessor = entry.type
        items = getattr(entry.declaredType, "items", None) or []
        if type_ == "Enumeration":
            accessor = "Integer" if description.fmiVersion == "2.0" else "Int64"
        variables[entry.name] = Variable(
            name=entry.name,
            kind=kind,
            type=type_,
            unit=inherited(entry, "unit") or "",
            description=entry.description or "",
            start=number(structural.get(entry.name, entry.start)),
            min=number(inherited(entry, "min")),
            max=number(inherited(entry, "max")),
            choices={item.name: float(item.value) for item in items},
            reference=entry.valueReference,
            accessor=accessor,
            enumeration=entry.declaredType.name if items else "",
            continuous=type_ == "Real" and entry.variability == "continuous",
        )
    return variables


def inherited(entry: Any, attribute: str) -> Any:
    own = getattr(entry, attribute)
    return getattr(entry.declaredType, attribute, None) if own is None else own


def number(text: str | None) -> float | None:
    number = None if text is None else float({"true": "1", "false": "0"}.get(text, text))
    return number if number is not None and abs(number) < 1e300 else None


def _structural(path: Path) -> dict[str, str]:
    """The parameters that our compilers marked as folded into the FMU, with their values."""
    marks = etree.parse(path).iterfind("ModelVariables/*/Annotations/Tool[@name='conduit-hydro']/Structural")
    return {mark.getparent().getparent().getparent().get("name"): mark.get("value") for mark in marks}
