"""Which rates depend on which states."""

import itertools
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Pattern:
    column_first: list[int]
    """The place in `rows` at which each state's list starts."""
    rows: list[int]
    """For each state in turn, the rates that it bears on."""
    state_references: list[int]
    """Empty where directional derivatives cannot be used."""
    rate_references: list[int]


def pattern_of(description: Any) -> Pattern:
    """Read an FMPy model description. A rate that names no dependencies may depend on every state."""
    count, rates = description.numberOfContinuousStates, description.derivatives
    states = [rate.variable.derivative for rate in rates]
    scalar = len(rates) == count and all(s is not None and not s.dimensions for s in states)
    rows: list[list[int]] = [[] if scalar else list(range(count)) for _ in range(count)]
    if scalar:
        place = {(state.type, state.valueReference): j for j, state in enumerate(states)}
        for i, rate in enumerate(rates):
            named = states if rate.dependencies is None else rate.dependencies
            for key in {(v.type, v.valueReference) for v in named} & place.keys():
                rows[place[key]].append(i)
    exact = scalar and description.modelExchange.providesDirectionalDerivative
    return Pattern(
        [0, *itertools.accumulate(map(len, rows))],
        [i for column in rows for i in column],
        [state.valueReference for state in states] if exact else [],
        [rate.variable.valueReference for rate in rates] if exact else [],
    )
