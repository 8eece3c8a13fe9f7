import shutil

import pytest


def pytest_collection_modifyitems(items):
    if shutil.which("omc") is None:
        for item in items:
            if item.get_closest_marker("omc"):
                item.add_marker(pytest.mark.skip(reason="OpenModelica's omc is not on PATH"))


@pytest.fixture(autouse=True, scope="session")
def embedded_unless_asked():
    """Make `auto` mean the embedded compiler, so that the suite is the same with and without omc."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CONDUIT_HYDRO_COMPILER", "embedded")
        yield
