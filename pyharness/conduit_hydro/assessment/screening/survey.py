"""The sites of a screening, each packed so that a worker can size it without the user's files."""

import contextlib
import dataclasses
import glob
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from conduit_hydro.assessment.brief import Brief, Models
from conduit_hydro.assessment.record import Record
from conduit_hydro.assessment.screening.figures import main_figures
from conduit_hydro.assessment.source import Source, find_source
from conduit_hydro.base.errors import InputError, RunError
from conduit_hydro.base.files import PathLike
from conduit_hydro.inputs import limits
from conduit_hydro.inputs.logs.log import Log
from conduit_hydro.inputs.networks.network import Network, Valve, read_network
from conduit_hydro.inputs.options import ReadOptions
from conduit_hydro.inputs.site import read_site
from conduit_hydro.runs.parallel.task import failure_text

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".inp", ".toml")
LEAST_POWER = 20.0  # W in the water; a network may have hundreds of open valves and tank inlets under this


@dataclass(frozen=True)
class LogFiles:
    """A site's logs, which are read only when they are needed. Its pickle holds their content."""

    source: Source
    contents: tuple[bytes, ...] | None = None

    @property
    def paths(self) -> list[Path]:
        data = self.source.data
        return [Path(item) for item in (data if isinstance(data, tuple) else [data])]

    def __reduce__(self) -> tuple[Any, ...]:
        return LogFiles, (self.source, self.contents or tuple(map(_content, self.paths)))

    def read(self, brief: Brief) -> Log:
        if self.contents is None:
            return self.source.read(brief.wanted, brief.kind.name).log
        with tempfile.TemporaryDirectory(prefix="conduit-hydro-") as folder:
            # Each keeps its name, which may say what signal it holds.
            copies = tuple(Path(folder, str(number), path.name) for number, path in enumerate(self.paths))
            for copy, content in zip(copies, self.contents, strict=True):
                copy.parent.mkdir()
                copy.write_bytes(content)

            def renamed(text: str) -> str:
                for copy, path in zip(copies, self.paths, strict=True):
                    text = text.replace(str(copy), str(path))
                return text

            source = dataclasses.replace(self.source, data=copies if len(copies) > 1 else copies[0])
            try:
                log = source.read(brief.wanted, brief.kind.name).log
            except InputError as error:
                raise InputError(renamed(str(error))) from None
        account = dataclasses.replace(
            log.account,
            source=renamed(log.account.source),
            notes=tuple(map(renamed, log.account.notes)),
            doubts=tuple(map(renamed, log.account.doubts)),
        )
        return dataclasses.replace(log, account=account)


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError:  # gone since the start; reported as an empty file, for this site alone
        return b""


@dataclass(frozen=True)
class Task:
    brief: Brief
    log: Log | LogFiles
    worth_sizing: bool = True

    def read(self) -> Log:
        return self.log.read(self.brief) if isinstance(self.log, LogFiles) else self.log


def size_site(models: Models, task: Task) -> dict[str, Any]:
    """What a worker runs."""
    log = task.read()
    account = log.account
    left_out = [f"Left out: {account.left_out()}."] if account.left_out() else []
    return {
        **main_figures(task.brief.site(Record(log), models), task.worth_sizing),
        "period_s": account.period_s,
        "data_notes": [*left_out, *account.notes],
        "data_doubts": list(account.doubts),
    }


@dataclass
class Site:
    """A site with the task that sizes it, or with the reason why there is none."""

    name: str
    file: Path
    valve: str | None = None
    task: Task | None = None
    error: str | None = None
    device: str | None = None  # in a network: the type of valve, or a tank inlet


class Survey:
    """Finds the sites in files. Whatever is wrong with one file becomes that site's error."""

    def __init__(
        self,
        parameters: Mapping[str, Any],
        mapping: Mapping[str, str],
        catalogue: PathLike | None,
        reading: ReadOptions,
        compiler: str,
    ) -> None:
        self._given = (parameters, mapping, None, catalogue, reading)
        self.models = Models(compiler)
        self.inputs: list[Path] = []  # every file that is read
        self._briefs: dict[str, Brief] = {}
        self._networks: dict[Path, Network] = {}

    def sites(self, files: Iterable[PathLike]) -> list[Site]:
        sites: list[Site] = []
        for file in _expand(files):
            try:
                sites += self._sites_in(file)
            except (InputError, RunError) as error:
                sites.append(Site(file.stem, file, error=str(error)))
        for name, count in Counter(site.name for site in sites).items():
            for site in (site for site in sites if site.name == name) if count > 1 else ():
                site.name = f"{name} ({site.file})"
        _find_one_readable(sites)
        self._open_models(sites)
        return sites

    def _sites_in(self, file: Path) -> list[Site]:
        self.inputs.append(file)
        source = find_source(limits.existing_file(file), *self._given)
        self.inputs += source.files
        brief, logs = self._brief(source), LogFiles(source)
        data = logs.paths[0]
        if data.suffix.lower() != ".inp":
            for path in logs.paths:
                limits.check_size(
                    limits.existing_file(path), limits.TEXT_BYTES, "a log", "Split it by period."
                )
            return [Site(source.name, file, task=Task(brief, logs))]
        if brief.kind.name not in ("valve", "reservoir"):
            raise InputError(f"{data}: a network gives valve sites. A {brief.kind.name} site needs a log.")
        if data.resolve() not in self._networks:
            self._networks[data.resolve()] = read_network(data, source.reading)
        network = self._networks[data.resolve()]
        if source.valve is not None:
            return [self._in_network(source.name, file, source, network.valve(source.valve))]
        return [self._in_network(name, file, source, valve) for name, valve in network.valves.items()]

    def _in_network(self, name: str, file: Path, source: Source, valve: Valve) -> Site:
        brief = self._brief(dataclasses.replace(source, parameters={"site": valve.kind} | source.parameters))
        replaced = not source.parameters.keys().isdisjoint({"p_in", "p_set", "Q_demand"})
        worth_sizing = valve.device == "PRV" or replaced or valve.hydraulic_power >= LEAST_POWER
        return Site(name, file, valve.name, Task(brief, valve.log, worth_sizing), device=valve.device)

    def _brief(self, source: Source) -> Brief:
        key = repr((source.parameters, source.pumps))
        if key not in self._briefs:
            self._briefs[key] = Brief(source.parameters, source.pumps)
        return self._briefs[key]

    def _open_models(self, sites: list[Site]) -> None:
        """Build what the workers need, side by side, and refuse the settings that the models lack."""
        briefs = {site.task.brief for site in sites if site.task}
        names = {name for brief in briefs for name in (brief.kind.plant.model, brief.kind.plant.twin)}
        if "PrvStation" in names:
            names.add("TurbineMap")  # which specifies its machines
        self.models.open(*sorted(names))
        for brief in briefs:
            try:
                brief.values(self.models)
            except (InputError, RunError) as error:
                for site in sites:
                    if site.task and site.task.brief is brief:
                        site.task, site.error = None, str(error)


def _find_one_readable(sites: list[Site]) -> None:
    """Read logs until one serves, so that nothing is built if none does. The workers read the rest."""
    for site in sites:
        if site.task:
            try:
                site.task = dataclasses.replace(site.task, log=site.task.read())
                return
            except Exception as error:  # as in a worker, one site's failure does not end the screening
                site.task, site.error = None, failure_text(error)


def _in_folder(folder: Path) -> list[Path]:
    """A folder's files, less the logs and catalogues that its site files speak for."""
    found = [
        p for p in folder.glob("*") if p.suffix.lower() in _SUFFIXES and not p.name.startswith((".", "~$"))
    ]
    if not found:
        raise InputError(f"{folder}: this folder holds no log, network or site file.")
    named = set()
    for path in (path for path in found if path.suffix.lower() == ".toml"):
        with contextlib.suppress(InputError):  # reported when the site's turn comes
            site = read_site(path)
            named |= {file.resolve() for file in site.inputs}
    return [path for path in found if path.resolve() not in named]


def _expand(files: Iterable[PathLike]) -> Iterator[Path]:
    """Each file once. A folder stands for its files, and a pattern is expanded, as Windows leaves it."""
    seen = set()
    for given in map(Path, files):
        if given.is_dir():
            found = _in_folder(given)
        else:
            found = [] if given.exists() else [Path(name) for name in glob.glob(str(given))]  # noqa: PTH207
        for path in sorted(found) or [given]:
            if path.resolve() not in seen:
                seen.add(path.resolve())
                yield path
