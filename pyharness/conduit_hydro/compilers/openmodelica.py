"""Compile with OpenModelica: through OMPython, or with a script where omc will not serve it (as root)."""

import os
import re
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

from lxml import etree

from conduit_hydro.base.errors import BuildError
from conduit_hydro.compilers.process import run_all
from conduit_hydro.compilers.source import literal_parameters
from conduit_hydro.compilers.target import Target

C_BUILD = Path(__file__).with_name("omc_build")
# Co-simulation defaults to explicit Euler, which diverges on a small generator.
OPTIONS = "--fmiFlags=s:cvode"
# omc downloads its index of packages if it looks for a library in the user's folder and finds no index there.
# Under another spelling it still searches the folder, but does not know it for that one.
NO_DOWNLOAD = (
    'setModelicaPath(if regularFileExists(getHomeDirectoryPath() + "/.openmodelica/libraries/index.json") '
    "then getModelicaPath() "
    'else stringReplace(getModelicaPath(), ".openmodelica/libraries", ".openmodelica/./libraries"))'
)


def find_omc() -> str | None:
    home = os.environ.get("OPENMODELICAHOME")
    return (shutil.which("omc", path=Path(home) / "bin") if home else None) or shutil.which("omc")


def _require_omc() -> Path:
    omc = find_omc()
    if omc is None:
        raise BuildError(
            "OpenModelica's omc was not found on PATH or under OPENMODELICAHOME. "
            "Install OpenModelica, or use --compiler embedded."
        )
    return Path(omc).resolve()


def identity() -> list[str]:
    """Tell one installation of omc from another without starting it."""
    omc = _require_omc()
    return [str(omc), str(omc.stat().st_size), str(omc.stat().st_mtime_ns)]


def compile_fmu(target: Target, work: Path, fmu: Path) -> None:
    """Write the target's FMU to `fmu`."""
    # The build that omc starts fails in a folder whose path has a space or an @.
    plain = [
        path
        for path in (work, tempfile.gettempdir(), "/tmp")
        if re.fullmatch(r"[\w/\\:.~-]+", str(path), re.A)
    ]
    with tempfile.TemporaryDirectory(dir=plain[0] if plain else None, prefix="conduit-hydro-") as name:
        folder = Path(name).resolve()
        roots = [root / "package.mo" if root.is_dir() else root for root in target.stage(folder / "source")]
        commands = [f"cd({_quote(folder)})", f'setCommandLineOptions("{OPTIONS}")', NO_DOWNLOAD]
        shutil.copytree(C_BUILD, folder / C_BUILD.name)
        commands += [f"loadFile({_quote(root)})" for root in roots]
        if any(re.search(r"\bModelica\s*\.", file.code) for file in target.user_files):
            commands.append("loadModel(Modelica)")
        arguments = f'version="2.0", fmuType="me_cs", fileNamePrefix="{target.name}"'
        commands.append(f"buildModelFMU({target.top_class}, {arguments})")
        as_root = hasattr(os, "geteuid") and os.geteuid() == 0
        printed = (_run_script if as_root else _run_session)(commands, folder)
        built = folder / f"{target.name}.fmu"
        if not built.is_file():
            raise BuildError(_first_error(target.unstage(printed, folder / "source"), target))
        _copy_marking_structural(built, fmu, target)


def _copy_marking_structural(built: Path, fmu: Path, target: Target) -> None:
    """omc calls a parameter calculated also where it has folded its value in. Mark those as rebuildable."""
    defaults = literal_parameters(target.class_name, target.files) | target.modifiers
    with zipfile.ZipFile(built) as old, zipfile.ZipFile(fmu, "w", zipfile.ZIP_DEFLATED) as new:
        root = etree.fromstring(old.read("modelDescription.xml"))
        for variable in root.iterfind("ModelVariables/ScalarVariable[@causality='calculatedParameter']"):
            if literal := defaults.get(variable.get("name")):
                kind, item = variable[0].get("declaredType"), literal.rpartition(".")[2]
                named = root.xpath("//SimpleType[@name=$k]//Item[@name=$i]/@value", k=kind or "", i=item)
                if named or re.fullmatch(r"true|false|[-+.\deE]+", literal):
                    tool = etree.SubElement(
                        etree.SubElement(variable, "Annotations"), "Tool", name="conduit-hydro"
                    )
                    etree.SubElement(tool, "Structural", value=named[0] if named else literal)
        new.writestr("modelDescription.xml", etree.tostring(root, xml_declaration=True, encoding="UTF-8"))
        for member in old.infolist():
            if member.filename != "modelDescription.xml":
                new.writestr(member, old.read(member))


def _quote(path: Path) -> str:
    return '"' + path.as_posix().replace("\\", "\\\\").replace('"', '\\"') + '"'


def _environment(folder: Path) -> dict[str, str]:
    """Our toolchain file reads the user's. An omc from conda has its C compiler beside it, maybe off PATH."""
    users = os.environ.get("CMAKE_TOOLCHAIN_FILE")
    return {
        **os.environ,
        "CMAKE_TOOLCHAIN_FILE": (folder / C_BUILD.name / "toolchain.cmake").as_posix(),
        "USERS_TOOLCHAIN_FILE": Path(users).resolve().as_posix() if users else "",
        "PATH": os.pathsep.join([*os.get_exec_path(), str(_require_omc().parent)]),
    }


def _run_script(commands: list[str], folder: Path) -> str:
    """As root, omc refuses to serve ZeroMQ, and OMPython would wait for it for ever."""
    script = "".join(f"{command};\nprint(getErrorString());\n" for command in commands)
    (folder / "build.mos").write_text(f"echo(false);\n{script}", encoding="utf-8")
    return run_all(
        [[str(_require_omc()), "--locale=C", "build.mos"]], folder, environment=_environment(folder)
    )


def _run_session(commands: list[str], folder: Path) -> str:
    program, home = Path(__file__).with_name("omc_session.py"), _require_omc().parents[1]
    return run_all(
        [[sys.executable, "-P", str(program), str(home), *commands]], folder, environment=_environment(folder)
    )


def _first_error(printed: str, target: Target) -> str:
    """Reduce omc's log to its first error, as `file, line n: cause`."""
    placed = re.search(r"\[([^\[\]\n]+?):(\d+):\d+-\d+:\d+:\w+\] Error: (.*)", printed)
    if placed:
        return f"{placed[1]}, line {placed[2]}: {placed[3]}"
    cause = printed.partition("Error: ")[2] or printed
    if "Build log:" in cause:  # of the C build; most of it is progress
        joined = re.sub(r"\n+ +", " ", cause)  # CMake indents the rest of a message
        lines = [line for line in joined.splitlines()[1:] if re.search(r"error|not found|denied", line, re.I)]
        cause = " ".join(["Its C code did not compile:", *(lines or cause.splitlines()[-3:])[:3]])
    return f"{target.place()}: OpenModelica could not build {target.class_name}. {cause.strip()[:2000]}"
