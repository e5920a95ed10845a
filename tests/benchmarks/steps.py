"""Leave-one-out after steps that learn, beside that after snv, which does not."""
import os
import statistics
from pathlib import Path

import data

STEPS = "snv", "center", "msc"
MOST_FOR_MSC = 3
ROUNDS = 3


def jobs(folder):
    wheat = Path(os.environ["SPECWRIGHT_DATA"], "bench/sets/wheat_7instruments/wheat_7instruments.csv")
    if wheat.exists():
        yield "Wheat, 1,218 × 741", (wheat, "--property", "protein")
        yield "… in 174 groups of replicates", (wheat, "--property", "protein", "--group", "group")
    yield "Simulated, 2,000 × 1,000", (data.simulated(folder, 2000, 1000), "--property", "y")


def leave_one_out(bench):
    """The steps take turns, so that a busy spell of the machine falls on all of them."""
    for name, arguments in jobs(bench.folder):
        rounds = [
            [bench.product.command("calibrate", *arguments, "--steps", step, "-o", bench.folder / "steps.swmodel").processor for step in STEPS]
            for _ in range(ROUNDS)]
        snv, center, msc = map(statistics.median, zip(*rounds))
        bench.row(name, *(f"{seconds:.1f} s" for seconds in (snv, center, msc)), f"{center / snv:.2f}",
                  f"{msc / snv:.2f}{'' if msc <= MOST_FOR_MSC * snv else ', missed'}")
