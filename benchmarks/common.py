"""The main case, and the record of one measure."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
import pandas as pd

T = TypeVar("T")
INTERVAL = 300.0


@dataclass(frozen=True)
class Measure:
    name: str
    value: float | None
    """None where it could not be measured."""
    detail: str
    at_least: float | None = None
    at_most: float | None = None

    def __str__(self) -> str:
        if self.value is None:
            return f"{self.name}: not measured ({self.detail})"
        verdict = ""
        if self.at_least is not None:
            verdict = (
                f", target at least {self.at_least:g}: {'met' if self.value >= self.at_least else 'MISSED'}"
            )
        if self.at_most is not None:
            verdict = (
                f", target at most {self.at_most:g}: {'met' if self.value <= self.at_most else 'MISSED'}"
            )
        return f"{self.name}: {self.value:.3g}{verdict}\n    {self.detail}"


def timed(work: Callable[[], T]) -> tuple[float, T]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def noisy_profile(days: float, seed: int = 1) -> pd.DataFrame:
    """Five-minute rows: 25 L/s with a daily pattern and 8 % of noise, and 550 kPa with 10 kPa of noise."""
    seconds = np.arange(0, days * 86400 + 1, INTERVAL)
    day = 2 * np.pi * seconds / 86400
    noise = np.random.default_rng(seed).standard_normal((len(seconds), 2))
    demand = 0.025 * (1 + 0.35 * np.sin(day) + 0.15 * np.sin(2 * day)) * (1 + 0.08 * noise[:, 0])
    columns = {"p_in": 5.5e5 + 1e4 * noise[:, 1], "Q_demand": demand}
    return pd.DataFrame(columns, index=pd.Index(seconds, name="time"))
