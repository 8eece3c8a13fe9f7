"""A loss of the grid: the shaft runs away while the shut-off valve closes, and the mains surge."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

CLOSING_TIMES = (2.0, 5.0, 10.0, 20.0, 40.0)  # s; always tried
FASTEST, SLOWEST = 0.5, 160.0  # s; the search goes this far only while no time will do
COMFORTABLE = 0.8  # of the room between the steady pressure and its limit
NEARLY_AS_GOOD = 0.1  # of that room, against the gentlest closing time


@dataclass(frozen=True)
class Limit:
    """A bound on columns of a trip's results: pressures in Pa, or `speed` as a multiple of the rated one."""

    name: str  # the option that sets it
    label: str
    columns: tuple[str, ...]
    value: float
    upper: bool = True

    @property
    def on_speed(self) -> bool:
        return self.columns == ("speed",)

    def extreme(self, frame: pd.DataFrame) -> float:
        """Return the value that comes nearest to the limit, or goes furthest past it."""
        values = frame[list(self.columns)].to_numpy()
        return float(values.max() if self.upper else values.min())

    def met(self, frame: pd.DataFrame) -> bool:
        return self.extreme(frame) <= self.value if self.upper else self.extreme(frame) >= self.value

    def use(self, frame: pd.DataFrame) -> float:
        """Return the share that a trip uses of the room between the steady start and the limit."""
        start = self.extreme(frame.iloc[:1])
        room = (self.value - start) * (1 if self.upper else -1)
        floor = 1e-3 * max(abs(self.value), 1.0)
        return abs(self.extreme(frame) - start) / max(room, floor) + (room < 0)


@dataclass(frozen=True)
class TripRun:
    """One trip. `frame` is indexed by the time since the grid was lost, and starts in the steady state."""

    point: str
    closing_time: float
    frame: pd.DataFrame
    boils: bool = False  # the pressure fell to the vapour pressure, where the model ends


@dataclass(frozen=True)
class Attempt:
    """One closing time, at each operating point that it was tried at."""

    closing_time: float
    runs: list[TripRun]
    limits: Sequence[Limit]

    @property
    def safe(self) -> bool:
        return not self.broken and not any(run.boils for run in self.runs)

    @property
    def broken(self) -> list[Limit]:
        return [limit for limit in self.limits if not all(limit.met(run.frame) for run in self.runs)]

    @property
    def too_slow(self) -> bool:
        return any(limit.on_speed for limit in self.broken)

    @property
    def too_fast(self) -> bool:
        return any(not limit.on_speed for limit in self.broken) or any(run.boils for run in self.runs)

    @property
    def worst(self) -> TripRun:
        return max(self.runs, key=self._strain)

    @property
    def strain(self) -> float:
        return self._strain(self.worst)

    @property
    def surge(self) -> float:
        """The largest share used of the room to a pressure limit."""
        pressures = [limit for limit in self.limits if not limit.on_speed]
        return max((limit.use(run.frame) for limit in pressures for run in self.runs), default=0.0)

    def extreme(self, limit: Limit) -> float:
        values = [limit.extreme(run.frame) for run in self.runs]
        return max(values) if limit.upper else min(values)

    def _strain(self, run: TripRun) -> float:
        uses = [limit.use(run.frame) for limit in self.limits]
        return max(uses) + 1e-3 * sum(uses) + run.boils  # the other limits only break a tie


@dataclass(frozen=True)
class Trip:
    """The outcome. `chosen` is the closing time to use if it is safe, and otherwise the least bad."""

    limits: Sequence[Limit]
    attempts: list[Attempt]
    chosen: Attempt
    asked: Attempt | None  # the closing time that the user set
    points: Mapping[str, str]  # each operating point's name and a description of it
    assumed_data: Sequence[str]  # names of the options for pipe data that nobody gave
    parameter: str  # the plant's parameter for the closing time


def search(
    run: Callable[[str, float], TripRun],
    points: Mapping[str, str],
    limits: Sequence[Limit],
    *,
    parameter: str,
    asked: float | None = None,
    assumed_data: Sequence[str] = (),
) -> Trip:
    """Find the shortest closing time that is safe and nearly as gentle as any, or else the least bad.

    `run(point, closing_time)` simulates one trip. Times are compared at the point that fares worst, and
    whichever is chosen is then proved at every point.
    """
    runs: dict[tuple[str, float], TripRun] = {}

    def attempt(time: float, names: Sequence[str]) -> Attempt:
        for name in names:
            if (name, time) not in runs:
                runs[name, time] = run(name, time)
        return Attempt(time, [done for (_, t), done in runs.items() if t == time], limits)

    everywhere = list(points)
    first = attempt(CLOSING_TIMES[1] if asked is None else asked, everywhere)
    governing = [first.worst.point]
    chosen = first if asked is not None and first.safe else None
    times = list(CLOSING_TIMES)
    while True:
        tried = [attempt(time, governing) for time in sorted(times)]
        for candidate in _by_preference([a for a in tried if a.safe]):
            if chosen is None and (proved := attempt(candidate.closing_time, everywhere)).safe:
                chosen = proved
        tried = [attempt(time, governing) for time in sorted(times)]  # now with what the proofs found
        if chosen is not None or (further := _worth_trying(tried)) is None:
            break
        times.append(further)
    if chosen is None:
        fewest = [a for a in tried if len(a.broken) == min(len(other.broken) for other in tried)]
        nearest = [a for a in fewest if a.strain <= 1.05 * min(other.strain for other in fewest)]
        chosen = attempt(_by_preference(nearest)[0].closing_time, everywhere)
    attempts = [attempt(time, ()) for time in sorted({time for _, time in runs})]
    return Trip(limits, attempts, chosen, None if asked is None else first, points, assumed_data, parameter)


def _by_preference(attempts: list[Attempt]) -> list[Attempt]:
    """Put the gentle ones first, shortest first, so that the shaft runs away no longer than it must."""
    gentlest = min((attempt.surge for attempt in attempts), default=0.0)
    enough = max(gentlest, min(COMFORTABLE, gentlest + NEARLY_AS_GOOD))
    return sorted(attempts, key=lambda attempt: (max(attempt.surge, enough), attempt.closing_time))


def _worth_trying(tried: list[Attempt]) -> float | None:
    """Return a time that may yet be safe. A slower closing eases the surge, and a faster one the speed."""
    if tried[-1].too_fast and tried[-1].closing_time < SLOWEST:
        return 2 * tried[-1].closing_time
    if not tried[0].too_fast and tried[0].closing_time > FASTEST:
        return tried[0].closing_time / 2
    for shorter, longer in itertools.pairwise(tried):
        room = longer.closing_time > 1.2 * shorter.closing_time
        if room and shorter.too_fast and not shorter.too_slow and longer.too_slow and not longer.too_fast:
            return float(f"{math.sqrt(shorter.closing_time * longer.closing_time):.2g}")
    return None
