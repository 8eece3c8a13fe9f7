"""A flat Modelica model in our own terms, free of any front end's format.

An expression is a tuple whose first item says what it is:

    ("value", number or text)            ("name", name)
    ("index", base, [subscript, ...])    ("field", base, name)            ("colon",)
    ("call", builtin, [argument, ...])   ("apply", function, [argument, ...])
    ("if", condition, then, otherwise)   ("range", start, step, stop)
    ("array", [item, ...])               ("matrix", axis, [block, ...])   ("tuple", [item, ...])
    ("for", item, name, range)           ("with", {name: integer}, body)

Operators are builtins, named by their symbols. A statement is one of:

    ("assign", target, value)            ("assert", Assertion)
    ("if", condition, [statement, ...], [statement, ...])    ("for", name, range, [statement, ...])
"""

from dataclasses import dataclass, field
from typing import Any

Node = tuple[Any, ...]


class Refused(Exception):
    """The model cannot be compiled. `words` are looked up in the source to name a line."""

    def __init__(self, message: str, *words: str) -> None:
        super().__init__(message)
        self.words = words


def unsupported(what: str, *words: str) -> Refused:
    return Refused(
        f"the embedded compiler takes continuous models only and does not support {what}. "
        "Use OpenModelica for this model (--compiler openmodelica).",
        *words,
    )


@dataclass
class Declaration:
    name: str
    role: str
    """constant, parameter, input, output or local."""
    type: str
    """Real, Integer, Boolean, String or Enumeration."""
    dims: list[int]
    binding: Node | None
    attributes: dict[str, Node]
    """Those of start, fixed, min, max and nominal that are given."""
    unit: str
    quantity: str
    description: str
    state_preference: int
    protected: bool
    final: bool
    enumeration: str
    """The full name of the type, for an enumeration."""


@dataclass
class Assertion:
    condition: Node
    message: Node
    warning: bool


@dataclass
class Local:
    """An input, output or protected variable of a function."""

    name: str
    dims: list[Node]
    default: Node | None


@dataclass
class Function:
    inputs: list[Local]
    outputs: list[Local]
    locals: list[Local]
    body: list[Node]
    constructs_record: bool


@dataclass
class FlatModel:
    declarations: dict[str, Declaration]
    equations: list[Node]
    """Residuals."""
    initial_equations: list[Node]
    assertions: list[Assertion]
    initial_assertions: list[Assertion]
    functions: dict[str, Function]
    enumerations: dict[str, list[str]]
    literals: dict[str, int]
    structural: set[str] = field(default_factory=set)
    """Parameters whose values shaped the equations."""
