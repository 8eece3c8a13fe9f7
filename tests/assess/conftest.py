import numpy as np
import pandas as pd
import pytest


@pytest.fixture(scope="session")
def make_log():
    """A valve's hourly log with a daily swing. Flows are in L/s and pressures in bar."""

    def make(flow=25.0, inlet=5.5, outlet=3.0, swing=0.4, hours=72):
        time = pd.date_range("2025-01-06", periods=hours, freq="h")
        wave = 1 + swing * np.sin(2 * np.pi * np.arange(hours) / 24)
        return pd.DataFrame(
            {"Time": time, "Flow [L/s]": flow * wave, "Inlet [bar]": inlet, "Outlet [bar]": outlet}
        )

    return make
