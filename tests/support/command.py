"""Run the command line: in this process for speed, or as a process of its own."""

import contextlib
import io
import json
import subprocess
import sys
import time
from dataclasses import dataclass

import psutil

from conduit_hydro.cli import main


@dataclass
class Ran:
    status: int
    out: str
    err: str


def command(*arguments) -> Ran:
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = main([str(argument) for argument in arguments])
    return Ran(status, out.getvalue(), err.getvalue())


def succeeded(*arguments) -> Ran:
    ran = command(*arguments)
    assert ran.status == 0, ran.err
    return ran


def refused(*arguments, status=2) -> str:
    """Return the one message of a command that must fail."""
    ran = command(*arguments)
    assert ran.status == status, ran
    assert ran.err.startswith("error: ")
    assert "Traceback" not in ran.err and "Unexpected" not in ran.err, ran.err
    return ran.err


def started(*arguments, **options) -> subprocess.Popen:
    """Start the command in a process group of its own, as a shell does."""
    line = [sys.executable, "-m", "conduit_hydro", *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(line, text=True, start_new_session=True, **(pipes | options))


def summary(folder) -> dict:
    def not_json(name):
        raise AssertionError(f"{name} in summary.json")

    return json.loads((folder / "summary.json").read_text(encoding="utf-8"), parse_constant=not_json)


def contents(folder) -> dict:
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return found


def has_ended(process: psutil.Process) -> bool:
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
