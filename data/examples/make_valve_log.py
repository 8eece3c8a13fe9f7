"""Write valve_log.csv: a made-up year at a pressure reducing valve. No value in it was measured."""

from pathlib import Path

import numpy as np
import pandas as pd

DAILY = [
    58,
    50,
    47,
    46,
    50,
    68,
    108,
    140,
    138,
    124,
    116,
    113,
    114,
    110,
    104,
    103,
    109,
    122,
    134,
    133,
    120,
    105,
    88,
    70,
]


def main() -> None:
    random = np.random.default_rng(1)
    time = pd.date_range("2025-01-01", "2025-12-31 23:00", freq="h")
    hour = (time.hour - (time.day_of_week >= 5)) % 24  # weekends start an hour later
    season = 1 + 0.16 * np.cos(2 * np.pi * (time.day_of_year.to_numpy() - 200) / 365)
    weather = np.repeat(random.normal(1, 0.035, 365), 24)
    flow = 0.42 * np.array(DAILY)[hour] * season * weather * random.normal(1, 0.03, len(time))
    log = pd.DataFrame(
        {
            "Time": time.strftime("%Y-%m-%d %H:%M"),
            "Inlet [bar]": (7.4 - 2.2e-4 * flow**2 + random.normal(0, 0.03, len(time))).round(2),
            "Outlet [bar]": (3.2 + random.normal(0, 0.01, len(time))).round(2),
            "Flow [L/s]": flow.round(1).astype(str),
        }
    )
    log.loc[5000:5011, "Flow [L/s]"] = "Bad"  # a meter fault
    log = log.drop(index=range(2400, 2496))  # four days without the logger
    text = "Synthetic example: not measured at any real site\n" + log.to_csv(index=False, lineterminator="\n")
    Path(__file__).with_name("valve_log.csv").write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
