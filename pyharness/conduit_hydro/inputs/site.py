"""The site file: versioned TOML that names a log or a network, and holds the options of its assessment."""

import codecs
import dataclasses
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..errors import InputError, did_you_mean
from ..files import FORMAT_VERSION, PathLike
from .options import ReadOptions

_TEXTS = ("name", "file", "valve", "catalogue")
_TABLES = ("map", "read", "set", "catalogue_map")
_KEYS = ("format_version", *_TEXTS, *_TABLES)
_LARGEST = 1_000_000  # bytes


@dataclass(frozen=True)
class Site:
    """What a site file says. Its paths are already joined to the file's own folder."""

    name: str
    file: Path
    valve: str | None = None
    catalogue: Path | None = None
    mapping: dict[str, str] = field(default_factory=dict)
    reading: ReadOptions = field(default_factory=ReadOptions)
    parameters: dict[str, Any] = field(default_factory=dict)
    catalogue_mapping: dict[str, str] = field(default_factory=dict)


def read_site(path: PathLike) -> Site:
    """Read a site file. The names under [set] are checked later, against the kind of site."""
    path = Path(path)
    document = _parse(path)
    _check_version(path, document.get("format_version"))
    if type(document.get("valve")) is int:  # EPANET's names are often numbers
        document["valve"] = str(document["valve"])
    for key, value in document.items():
        _check_entry(path, key, value)
    if "file" not in document:
        raise InputError(f'{path} names no log or network. Add a line such as file = "valve_12.csv".')
    file = _beside(path, "file", document["file"])
    if file.suffix.lower() == ".toml":
        raise InputError(f'{path}: "file" must be a log or an EPANET network, not another site file.')
    return Site(
        name=document.get("name", path.stem),
        file=file,
        valve=document.get("valve"),
        catalogue=_beside(path, "catalogue", document["catalogue"]) if "catalogue" in document else None,
        mapping=document.get("map", {}),
        reading=_reading(path, document.get("read", {})),
        parameters=document.get("set", {}),
        catalogue_mapping=document.get("catalogue_map", {}),
    )


def _parse(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST + 1)
    except OSError as error:
        raise InputError(f"Cannot read the site file {path}: {error.strerror}.") from None
    if len(data) > _LARGEST:
        raise InputError(f"{path} is too large for a site file (over {_LARGEST // 10**6} MB).")
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")  # what an older Windows editor saves
    try:
        return tomllib.loads(text.replace("\r\n", "\n").replace("\r", "\n"))
    except tomllib.TOMLDecodeError as error:
        raise InputError(
            f"{path} is not valid TOML: {error}. Text and values with units go in straight quotes, as in "
            'p_set = "3 bar", numbers take a decimal point, and paths take / between folders.'
        ) from None


def _check_version(path: Path, version: object) -> None:
    if type(version) is not int or version < 1:
        raise InputError(f'{path}: a site file starts with the line "format_version = 1".')
    if version > FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, and this release reads up to {FORMAT_VERSION}. "
            "Upgrade conduit-hydro."
        )


def _check_entry(path: Path, key: str, value: object) -> None:
    if key not in _KEYS:
        raise InputError(
            f'{path}: unknown key "{key}".{did_you_mean(key, _KEYS)} '
            "Pressures, assumptions and parameters go under [set]."
        )
    if key in _TEXTS and not (isinstance(value, str) and value.strip()):
        raise InputError(f'{path}: "{key}" must be a text in quotes.')
    if key in _TABLES and not isinstance(value, dict):
        raise InputError(f'{path}: "{key}" must be a table: a line [{key}], with its entries below it.')
    if key.endswith("map") and isinstance(value, dict):
        for name, column in value.items():
            if not isinstance(column, str):
                raise InputError(f'{path}, [{key}]: {name} must be a header in quotes, such as "Druck:bar".')


def _beside(path: Path, key: str, name: str) -> Path:
    if any(ord(letter) < 32 for letter in name):  # "logs\new.csv" holds a line break in TOML
        raise InputError(f'{path}: in "{key}", write / between folders, or put the path in single quotes.')
    found = path.parent / name.replace("\\", "/")
    if not found.is_file():
        raise InputError(f'{path}: "{key}" names {found}, which is not a file. Paths start at the site file.')
    return found


def _reading(path: Path, table: Mapping[str, Any]) -> ReadOptions:
    known = [option.name for option in dataclasses.fields(ReadOptions)]
    for key in table.keys() - set(known):
        raise InputError(f'{path}, [read]: unknown key "{key}".{did_you_mean(key, known)}')
    try:
        return ReadOptions(**table)
    except InputError as error:
        raise InputError(f"{path}, [read]: {error}") from None
