"""Tasks in local processes. loky starts them without importing the caller's script or notebook."""

import os
import pickle
import signal
import threading
import time
from collections import deque
from collections.abc import Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from contextlib import contextmanager, suppress
from typing import Any

import loky
import psutil

from conduit_hydro.base import interrupts
from conduit_hydro.runs.parallel.task import CRASHED, Outcome, attempt_pickled

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")

_job = b""  # in a worker: the pickled function and shared data


def cores() -> int:
    """Count the cores that this process may use, within a container's limits."""
    return loky.cpu_count()


class _Worker:
    """One process with one task at a time. So a crash is traced to its task, and costs no other."""

    def __init__(self, job: bytes) -> None:
        self._job = job
        self._pool: Any = None

    def submit(self, task: Any) -> Future[Outcome]:
        if self._pool is not None:
            try:
                return self._pool.submit(_work, pickle.dumps(task))
            except BrokenExecutor:
                self.stop()
        with interrupts.held():  # a half-started process could not be stopped
            self._pool = loky.ProcessPoolExecutor(
                1, initializer=_start, initargs=(os.getpid(),), env=_ONE_THREAD
            )
            with _ctrl_c_blocked():
                return self._pool.submit(_work, pickle.dumps(task), self._job)

    def stop(self, kill: bool = True) -> None:
        if self._pool is not None:
            self._pool.shutdown(kill_workers=kill)
            self._pool = None


def run(job: bytes, tasks: Mapping[int, Any], count: int) -> Iterator[tuple[int, Outcome]]:
    """Yield each task's number and outcome as it ends. A task whose process dies is tried once more."""
    workers = [_Worker(job) for _ in range(count)]
    idle, waiting = list(workers), deque(tasks)
    running: dict[Future[Outcome], tuple[_Worker, int]] = {}
    crashed: set[int] = set()
    earlier = set(threading.enumerate())
    try:
        while waiting or running:
            while waiting and idle:
                worker, number = idle.pop(), waiting.popleft()
                running[worker.submit(tasks[number])] = worker, number
            # Without a timeout, Windows would not wake for Ctrl-C.
            for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
                worker, number = running.pop(future)
                idle.append(worker)
                if future.exception() is None:
                    yield number, future.result()
                    continue
                worker.stop()
                if number in crashed:
                    yield number, Outcome(error=CRASHED)
                else:
                    crashed.add(number)
                    waiting.append(number)
    finally:
        for worker in workers:
            worker.stop(kill=worker not in idle)
        # loky leaves these to free its semaphores. If Python exits first, it warns of a leak.
        for thread in set(threading.enumerate()) - earlier:
            if thread.name == "QueueFeederThread":
                thread.join(1)


@contextmanager
def _ctrl_c_blocked() -> Iterator[None]:
    """A process started here inherits the block, so Ctrl-C draws no traceback from it while it loads."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent stops its workers
    threading.Thread(target=_die_with, args=(parent,), daemon=True).start()


def _die_with(parent: int) -> None:
    """End this worker when its parent is gone, as after a SIGKILL."""
    with suppress(psutil.NoSuchProcess):
        process = psutil.Process(parent)
        while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.5)
    os._exit(1)


def _work(task: bytes, job: bytes = b"") -> Outcome:
    global _job
    _job = job or _job
    return attempt_pickled(_job, task)
