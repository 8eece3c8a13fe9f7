"""One task, as a worker runs it."""

import pickle
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from conduit_hydro.base.errors import ConduitHydroError
from conduit_hydro.base.files import plain

CRASHED = "The process that ran it died. The model may crash, or need more memory than there is."

_thread = threading.local()  # a Dask worker runs tasks in several threads, which must not share an FMU


@dataclass(frozen=True)
class Outcome:
    """A task's value, or the reason why it has none."""

    value: Any = None
    error: str | None = None
    resumed: bool = False
    """Whether an earlier, interrupted run computed it."""


def attempt(function: Callable[[Any, Any], Any], shared: Any, task: Any) -> Outcome:
    """Run a task. Its value is made plain, so that it is the same after a stay in the journal."""
    try:
        return Outcome(plain(function(shared, task)))
    except Exception as error:
        return Outcome(error=failure_text(error))


def failure_text(error: Exception) -> str:
    return (
        str(error) if isinstance(error, ConduitHydroError) else f"Unexpected {type(error).__name__}: {error}"
    )


def attempt_pickled(job: bytes, task: bytes) -> Outcome:
    """Run a task of `job`, the pickled function and shared data. Each thread unpickles a job once."""
    return attempt(_unpickle_and_call, job, task)


def _unpickle_and_call(job: bytes, task: bytes) -> Any:
    if getattr(_thread, "job", None) != job:
        _thread.function, _thread.shared = pickle.loads(job)
        _thread.job = job
    return _thread.function(_thread.shared, pickle.loads(task))
