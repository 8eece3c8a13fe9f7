"""Local processes: order, failures, resuming, and what is left behind."""

import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import psutil
import pytest
from loky.backend.queues import Queue

from conduit_hydro.base.errors import InputError
from conduit_hydro.runs.parallel import run_tasks
from support import jobs
from support.command import has_ended, wait_until

# No `if __name__ == "__main__"`: the workers must not run the script again.
SCRIPT = """
import signal, sys
from pathlib import Path
from support import jobs
from conduit_hydro.runs.parallel import run_tasks
signal.signal(signal.SIGINT, signal.default_int_handler)
print("started", flush=True)
try:
    run_tasks(jobs.until_told, range(6), sys.argv[1], workers=2, journal=Path(sys.argv[1], "journal"))
except KeyboardInterrupt as stop:
    print(*stop.__notes__)
"""


def test_a_failed_or_crashed_task_stops_no_other():
    outcomes = run_tasks(jobs.scaled, [1, "refuse", 2, "crash", None, 4], 3, workers=2)
    assert [outcome.value and outcome.value["value"] for outcome in outcomes] == [1, None, 2, None, None, 4]
    assert outcomes[1].error == "it will not run"
    assert "died" in outcomes[3].error
    assert "TypeError" in outcomes[4].error


def test_no_thread_is_left_to_be_cut_short_by_the_exit(monkeypatch):
    feed = Queue._feed
    monkeypatch.setattr(Queue, "_feed", lambda *arguments: (feed(*arguments), time.sleep(0.3)))
    earlier = set(threading.enumerate())
    run_tasks(jobs.scaled, [1, 2], 3, workers=2)
    assert [thread.name for thread in set(threading.enumerate()) - earlier if "Queue" in thread.name] == []


def test_only_tasks_with_unchanged_inputs_are_resumed(tmp_path):
    def resumed(tasks, factor):
        outcomes = run_tasks(jobs.scaled, tasks, factor, workers=1, journal=tmp_path / "journal")
        assert [o.value["value"] for o in outcomes if o.value] == [
            factor * t / 3 for t in tasks if t != "refuse"
        ]
        return [outcome.resumed for outcome in outcomes]

    assert resumed([1, 2, "refuse"], 1) == [False, False, False]
    with (tmp_path / "journal").open("ab") as file:
        file.write(b'\n["half a li\xff')
    assert resumed([2, 5, "refuse", 1], 1) == [True, False, False, True]
    assert resumed([5], 1) == [True]
    assert resumed([1, 2], 7) == [False, False]


@pytest.mark.skipif(os.name == "nt", reason="sends POSIX signals")
@pytest.mark.parametrize("how", ["ctrl-c", "kill"])
def test_a_stopped_script_leaves_no_process_and_resumes(tmp_path, how):
    (tmp_path / "script.py").write_text(SCRIPT)
    journal = tmp_path / "journal"
    with subprocess.Popen(
        [sys.executable, tmp_path / "script.py", tmp_path],
        env={**os.environ, "PYTHONPATH": str(Path(jobs.__file__).parents[1])},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as script:
        try:
            wait_until(lambda: journal.exists() and journal.read_text().count("]") == 5)
            children = psutil.Process(script.pid).children(recursive=True)
        finally:
            os.killpg(script.pid, signal.SIGINT) if how == "ctrl-c" else script.kill()
        out, err = script.communicate(timeout=120)
    wait_until(lambda: all(map(has_ended, children)))
    assert len(children) >= 2 and out.count("started") == 1
    if how == "ctrl-c":
        assert ("5 of 6 are done" in out, err) == (True, "")
    (tmp_path / "go").touch()
    outcomes = run_tasks(jobs.until_told, range(6), str(tmp_path), journal=journal)
    assert [(outcome.value, outcome.resumed) for outcome in outcomes] == [(n * n, n != 3) for n in range(6)]


@pytest.mark.parametrize("options", [{"workers": 0}, {"workers": 2, "scheduler": "tcp://127.0.0.1:1"}])
def test_senseless_options_are_refused(options):
    with pytest.raises(InputError, match="--workers"):
        run_tasks(jobs.scaled, [1], 1, **options)
