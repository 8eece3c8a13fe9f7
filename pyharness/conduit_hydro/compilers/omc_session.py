"""Send commands to omc through OMPython: `python omc_session.py OMHOME COMMAND...`.

This is a program of its own because OMPython waits for ever on an omc that hangs or dies. A process can
be given a time limit, and killed with all that it started.
"""

import logging
import os
import re
import sys
import tempfile
import threading
from pathlib import Path

import psutil


def _leave_when_omc_dies(done: threading.Event) -> None:
    while any(child.status() != psutil.STATUS_ZOMBIE for child in psutil.Process().children()):
        if done.wait(1):
            return
    print("Error: omc ended unexpectedly.", flush=True)
    os._exit(0)


def main(home: str, *commands: str) -> None:
    """Print the first error as omc itself would."""
    tempfile.tempdir = os.environ["TMPDIR"] = str(Path.cwd())  # for the session's log and port file
    logging.disable()
    import OMPython

    done = threading.Event()
    try:
        session = OMPython.OMCSessionLocal(timeout=120, omhome=home)
        threading.Thread(target=_leave_when_omc_dies, args=[done]).start()
        for command in commands:
            session.sendExpression(command, parsed=False)
    except OMPython.OMSessionException as error:
        found = re.search(
            r":error:\d+\] \[(.*?):\w+:(\d+):\d+:\d+:\d+\] (.*?)(?=\n\d\d: \[|\Z)", str(error), re.S
        )
        place = f"[{found[1]}:{found[2]}:1-1:1:writable] " if found and found[1].endswith(".mo") else ""
        print(f"{place}Error: {found[3] if found else error}")
    finally:
        done.set()


if __name__ == "__main__":
    main(*sys.argv[1:])
