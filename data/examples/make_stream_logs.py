"""Write stream_log.csv and canal_log.csv: a made-up year of daily discharge. Nothing was measured."""

from pathlib import Path

import numpy as np
import pandas as pd

TITLE = "Synthetic example: not measured at any real site\n"


def write(name: str, header: str, values: np.ndarray, decimals: int) -> None:
    table = pd.DataFrame({"Date": pd.date_range("2025-01-01", periods=365), header: values})
    text = table.to_csv(index=False, float_format=f"%.{decimals}f", lineterminator="\n")
    Path(__file__).with_name(name).write_text(TITLE + text, encoding="utf-8", newline="")


def main() -> None:
    random, day = np.random.default_rng(4), np.arange(365)
    wet = 0.5 + 0.5 * np.cos(2 * np.pi * (day - 60) / 365)
    rain = random.exponential(30, 365) * (random.random(365) < 0.05 + 0.15 * wet)
    stream = 9 + 30 * wet + np.convolve(rain, np.exp(-np.arange(20) / 3))[:365]
    stream[200:206] = np.nan  # the gauge was out
    write("stream_log.csv", "Discharge [L/s]", stream, 1)

    canal = (1.3 + 1.7 * np.sin(np.pi * day / 365) ** 2) * random.normal(1, 0.04, 365)
    canal[20:41] = 0  # drained for cleaning
    write("canal_log.csv", "Discharge [m3/s]", canal, 2)


if __name__ == "__main__":
    main()
