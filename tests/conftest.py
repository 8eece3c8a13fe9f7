import shutil

import pytest


def pytest_addoption(parser):
    parser.addoption("--omc-long", action="store_true", help="also run the long tests with OpenModelica")


def pytest_collection_modifyitems(config, items):
    for item in items:
        if item.get_closest_marker("omc") and shutil.which("omc") is None:
            item.add_marker(pytest.mark.skip(reason="OpenModelica's omc is not on PATH"))
        elif item.get_closest_marker("omc_long") and not config.getoption("--omc-long"):
            item.add_marker(pytest.mark.skip(reason="takes minutes with omc: make test ARGS=--omc-long"))


@pytest.fixture(autouse=True, scope="session")
def embedded_unless_asked():
    """Make `auto` mean the embedded compiler, so that the suite is the same with and without omc."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CONDUIT_HYDRO_COMPILER", "embedded")
        yield
