"""Compare two runs, each variable against its own largest size."""

import fmpy
import numpy as np
import pandas as pd


def assert_agree(found, reference, share, floor=1e-9):
    """`found` may hold only some of the reference's times and variables."""
    rows = reference.index.get_indexer(found.index, method="nearest")
    assert np.allclose(reference.index[rows], found.index)
    gaps = np.abs(found.to_numpy() - reference[found.columns].to_numpy()[rows]).max(axis=0)
    sizes = reference[found.columns].abs().max().to_numpy()
    apart = {
        name: (gap, size)
        for name, gap, size in zip(found, gaps, sizes, strict=True)
        if not gap <= share * size + floor
    }
    assert not apart, f"gap and size: {apart}"


def assert_runs_with_fmpys_defaults(model):
    for kind in ("CoSimulation", "ModelExchange"):
        found = pd.DataFrame(fmpy.simulate_fmu(str(model.fmu.entry.fmu), fmi_type=kind)).astype(float)
        assert np.isfinite(found).all(axis=None)
        assert found["time"].iloc[-1] >= 0.99 * (model.stop or 1.0)
