"""How long each row of a log stands for, and which intervals are gaps."""

from dataclasses import dataclass

import numpy as np

_NEIGHBOURS = 5


@dataclass(frozen=True)
class Spans:
    before: np.ndarray
    """Seconds that each row stands for, back from its time."""
    after: np.ndarray
    gaps: np.ndarray
    """For each interval, the seconds that no row stands for."""
    step: float
    """The commonest spacing of the rows: their median."""
    even: bool


def spans(seconds: np.ndarray, max_gap: float | None = None) -> Spans:
    """Share each interval between its two rows. Beside a gap, a row reaches half its usual step.

    With even sampling, any missing row is a gap. With uneven sampling, as from a logger that records
    on change, only an interval far beyond the usual is one.
    """
    intervals = np.diff(seconds)
    moving = intervals > 0  # a repeated time is a step
    steps = intervals[moving]
    usual = _usual_steps(steps)
    even = bool(np.mean(np.abs(steps - usual) <= 0.2 * usual) >= 0.75)
    if max_gap is not None:
        is_gap, usual = steps > max_gap, np.minimum(usual, max_gap)
    elif even:
        is_gap = steps > 1.6 * usual
    else:
        is_gap = steps > np.maximum(5 * usual, 3 * np.quantile(steps, 0.9, method="lower"))
    covered = np.zeros_like(intervals)
    covered[moving] = np.where(is_gap, np.minimum(usual, steps), steps)
    # Evenly spaced rows are samples, and the first and last stand for a whole step like the others.
    first, last = covered[[0, -1]] / 2 if even and moving.all() else (0.0, 0.0)
    before, after = np.concatenate([[first], covered / 2]), np.concatenate([covered / 2, [last]])
    return Spans(before, after, intervals - covered, float(np.median(steps)), even)


def _usual_steps(steps: np.ndarray) -> np.ndarray:
    """The median of the few steps before each, or after it if that is longer: loggers change their rate."""
    count, half = len(steps), _NEIGHBOURS // 2 + 1
    if count <= 2 * _NEIGHBOURS or np.all(steps == steps[0]):
        return np.full(count, np.quantile(steps, 0.5, method="lower"))
    from scipy.ndimage import median_filter

    medians = np.pad(median_filter(steps, _NEIGHBOURS, mode="mirror"), half, mode="edge")
    return np.maximum(medians[:count], medians[2 * half :])
