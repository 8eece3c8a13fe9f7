"""Run the benchmarks, and print each figure beside its target."""

import argparse
from collections.abc import Callable, Iterator

from benchmarks import assess_cost, scaling, starting, stepping
from benchmarks.common import Measure


def assessment() -> Iterator[Measure]:
    figures = assess_cost.measure()
    for case in ("hourly", "five_minute"):
        label = f"assess on a year of {case.replace('_', '-')} rows"
        detail = f"{figures[f'{case}_assess_s']:.1f} s against {figures[f'{case}_simulate_s']:.1f} s"
        yield Measure(
            f"Cost of {label}, in simulations", figures[f"{case}_assess_per_simulate"], detail, at_most=5
        )
        yield Measure(
            f"Megabytes for {label}", figures[f"{case}_assess_peak_mb"], "peak resident", at_most=1000
        )


def main() -> None:
    groups: dict[str, Callable[[], Iterator[Measure]]] = {
        "stepping": lambda: stepping.measure(args.days),
        "length": lambda: scaling.length(args.days),
        "pipe": scaling.pipe,
        "cores": lambda: scaling.cores(args.days),
        "builds": starting.builds,
        "commands": starting.commands,
        "assess": assessment,
    }
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=list(groups), default=list(groups))
    parser.add_argument("--days", type=float, default=365, help="length of the main case")
    args = parser.parse_args()
    for name in args.only:
        for measure in groups[name]():
            print(measure, flush=True)


main()
