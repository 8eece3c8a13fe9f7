"""Choose a compiler, and build through the cache."""

import contextlib
import functools
import hashlib
import importlib
import importlib.metadata
import os
import pickle
import platform
import shutil
import sys
import tempfile
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path

from conduit_hydro.base import progress
from conduit_hydro.base.errors import BuildError, InputError, did_you_mean
from conduit_hydro.compilers import cache, openmodelica, process, toolchain
from conduit_hydro.compilers.target import Target

COMPILERS = ("auto", "openmodelica", "embedded")
_CHILD = """
import pickle, sys
sys.path[:], order = pickle.load(open(sys.argv[1], "rb"))
from conduit_hydro.compilers.builder import build
build(*pickle.loads(order))
"""


def choose(compiler: str, many_runs: bool = False) -> str:
    """Resolve `auto`: CONDUIT_HYDRO_COMPILER if set, else OpenModelica if omc is found, else embedded.

    For `many_runs` of shipped models, as in a sizing search, `auto` is the embedded compiler wherever
    that can build: its FMUs give the same results, and are built and run several times faster.
    """
    if compiler == "auto":
        compiler = os.environ.get("CONDUIT_HYDRO_COMPILER") or "auto"
    if compiler not in COMPILERS:
        raise InputError(
            f'There is no compiler "{compiler}".{did_you_mean(compiler, COMPILERS)} '
            f"Choose from {', '.join(COMPILERS)}."
        )
    if compiler != "auto":
        return compiler
    if many_runs:
        with contextlib.suppress(BuildError):
            toolchain.compilers(())
            return "embedded"
    return "openmodelica" if openmodelica.find_omc() else "embedded"


def build(target: Target, compiler: str) -> cache.Entry:
    """Return the target's FMU from `openmodelica` or `embedded`, compiling it unless it is cached."""

    def make(path: Path) -> None:
        # Imported only now, since a cached FMU needs neither Rumoca nor CasADi.
        module = importlib.import_module(f"conduit_hydro.compilers.{compiler}")
        work = path.parent / "work"
        work.mkdir()
        with _shown(f"Building {target.name}"):
            module.compile_fmu(target, work, path)
        shutil.rmtree(work)

    return cache.fetch(target.name, _key(target, compiler), make)


def prepare(targets: Sequence[Target], compiler: str) -> None:
    """Build side by side, a process each, those targets that the cache lacks.

    A failure is passed over: `build` then meets it again, and reports it.
    """
    if len(targets) < 2:
        return
    missing = {_key(target, compiler): target for target in targets}
    missing = {key: t for key, t in missing.items() if not cache.entry_for(t.name, key).root.is_dir()}
    if min(len(missing), process.cores()) < 2:
        return
    with tempfile.TemporaryDirectory(prefix="conduit-hydro-") as name:
        commands = []
        for i, target in enumerate(missing.values()):
            order = Path(name, f"{i}.pickle")
            order.write_bytes(pickle.dumps((sys.path, pickle.dumps((target, compiler)))))
            commands.append([sys.executable, "-P", "-c", _CHILD, str(order)])
        with progress.bar(f"Building {len(commands)} models", len(commands)) as advance:
            process.run_each(commands, Path(name), advance)


def _key(target: Target, compiler: str) -> str:
    if compiler == "openmodelica":
        if target.platforms:
            raise InputError(
                "Only the embedded compiler builds for other platforms. Add --compiler embedded."
            )
        tools = openmodelica.identity()
    else:
        tools = [*_versions(), os.environ.get("CC", ""), os.environ.get("CFLAGS", "")]
    return repr(
        [compiler, tools, platform.system(), platform.machine(), _own_digest(compiler), target.digest()]
    )


@functools.cache
def _versions() -> list[str]:
    return [importlib.metadata.version(name) for name in ("rumoca", "casadi")]


@contextlib.contextmanager
def _shown(label: str) -> Iterator[None]:
    """Show the time that passes, on a terminal, during work that cannot say how far it has come."""
    done = threading.Event()
    with progress.bar(label) as advance:

        def tick() -> None:
            while not done.wait(1):
                advance(0)

        ticker = threading.Thread(target=tick, daemon=True)
        ticker.start()
        try:
            yield
        finally:
            done.set()
            ticker.join()


@functools.cache
def _own_digest(compiler: str) -> str:
    """A digest of our side of the compiler, so that an upgrade does not serve old FMUs."""
    here = Path(__file__).parent
    if compiler == "embedded":
        files = [path for path in here.glob("embedded/**/*") if path.suffix in (".py", ".c", ".h", ".html")]
        files.append(here / "toolchain.py")
    else:
        files = [here / "openmodelica.py", *openmodelica.C_BUILD.iterdir()]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).hexdigest()
