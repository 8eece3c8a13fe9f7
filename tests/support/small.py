"""The small models with closed-form answers, compiled once."""

import functools
from pathlib import Path

from conduit_hydro.cosim import open_model

LIBRARY = Path(__file__).parents[1] / "compilers" / "Small.mo"


@functools.cache
def small(name="Cases"):
    return open_model(name, "embedded", LIBRARY)


def write_model(folder, body, name="M"):
    path = folder / f"{name}.mo"
    path.write_text(f"model {name}\n{body}\nend {name};\n", encoding="utf-8")
    return path
