"""The station through its duties, built by both compilers."""

import numpy as np
import pytest

from conduit_hydro.cosim import open_model
from conduit_hydro.studies.validation.station_cases import duties


@pytest.mark.omc
@pytest.mark.parametrize("values", [{}, {"variable_speed": 0, "Q_best": 0.02, "J": 0.5, "t_close": 8}])
def test_both_compilers_agree_through_every_duty(station, values):
    profile = duties(40)
    times = np.arange(0, profile.index[-1], 2.0)
    ours = station.run(times, profile, values, tolerance=1e-7).frame
    theirs = open_model("PrvStation", "openmodelica").run(times, profile, values, tolerance=1e-7).frame
    names = ["p_out", "Q_turbine", "Q_prv", "w", "P_el", "E_el"]
    assert ((ours - theirs).abs().max() / ours.abs().max())[names].max() < 1e-3
