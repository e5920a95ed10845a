"""`auto` on the tasks of bench/regression.tsv under SPECWRIGHT_DATA. tests/benchmarks/run starts this.

    accuracy [CHECKOUT]            RMSEP on the test rows, over the table's tuned PLS and over the stated error
    accuracy heldout [CHECKOUT]    drops the test rows, and predicts a seeded fifth of the others. Judge a change by this.

With a checkout, such as that of a release, its build takes turns with this one, for the ratios of errors and of times.
FOLD, from 0 to 4, chooses the fifth, and TASKS is a pattern that the set and property must match.
"""
import csv
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from pathlib import Path

import numpy as np

import grid
from beside import product_of

BENCH = Path(os.environ["SPECWRIGHT_DATA"], "bench")
LARGE = 200
FIFTHS = 5

Outcome = namedtuple("Outcome", "error processor first_share method megabytes stated secv coverage flagged foreign")


def geometric_mean(values):
    return np.exp(np.mean(np.log(values)))


def held_out(task, folder):
    """The table with a fifth of its calibration samples as the only test rows, and the error of the grid on those."""
    with open(BENCH / task["path"], encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["set"] == "calibration" and row[task["property"]].strip() not in ("", "NA")]
    samples = np.unique([row[task["group"]] if task["group"] else place for place, row in enumerate(rows)], return_inverse=True)[1]
    fifth = np.random.default_rng(1).permutation(samples.max() + 1)[samples] % FIFTHS
    roles = np.where(fifth == int(os.environ.get("FOLD", "0")), "test", "calibration")
    table = folder / "heldout.csv"
    with open(table, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows({**row, "set": role} for row, role in zip(rows, roles))
    spectra = np.array([[float(value) for title, value in row.items() if title[0].isdigit()] for row in rows])
    return table, grid.baselines(roles, np.array([float(row[task["property"]]) for row in rows]), spectra)[1]


def develop(product, table, task, model):
    """The error is computed here, from what the model file predicts."""
    command = [*product.launcher, "auto", table, "--property", task["property"], "-o", model]
    start, first = time.monotonic(), float("nan")
    process = subprocess.Popen(command + (["--group", task["group"]] if task["group"] else []),
                               stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, encoding="utf-8")
    said = []
    for line in process.stderr:
        said.append(line)
        if line.startswith("First model"):
            first = time.monotonic() - start
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("".join(said))
    seconds = time.monotonic() - start
    with open(table, encoding="utf-8") as file:
        pairs = zip(csv.DictReader(file), csv.DictReader(product.command("predict", model, table).out.splitlines()))
        tested = [(float(row[task["property"]]), result) for row, result in pairs
                  if row["set"] == "test" and row[task["property"]].strip() not in ("", "NA")]
    stored = json.loads(product.command("inspect", model, "--json").out)["files"][0]["model"]
    return Outcome(
        np.sqrt(np.mean([(float(result["predicted"]) - value) ** 2 for value, result in tested])),
        usage.ru_utime + usage.ru_stime, first / seconds, stored["method"].partition("(")[0], model.stat().st_size / 1e6,
        stored.get("expectedError", stored["secv"]), stored["secv"],
        np.mean([float(result["lower"]) <= value <= float(result["upper"]) for value, result in tested]),
        np.mean([bool(result["flags"]) for _, result in tested]), np.mean(["foreign" in result["flags"] for _, result in tested]))


def summarise_trust(name, found):
    """A build that states no expected error counts with its RMSECV."""
    ratios = found.error / found.stated
    print(f"{name} RMSEP over the stated error: geometric mean {geometric_mean(ratios):.3f}, from {min(ratios):.2f} to {max(ratios):.2f},"
          f" over 2 in {sum(ratios > 2)}; over RMSECV {geometric_mean(found.error / found.secv):.3f}."
          f" Intervals hold {np.mean(found.coverage):.1%} on average, and under 85% in {sum(found.coverage < 0.85)}."
          f" Flagged: median {np.median(found.flagged):.1%}; foreign in {sum(found.foreign > 0)} tasks.")


def summarise(name, ratios, large):
    print(f"{name}: geometric mean {geometric_mean(ratios):.3f} on all {len(ratios)}"
          + (f", {geometric_mean(ratios[large]):.3f} on the {sum(large)} with {LARGE} rows or more" if any(large) else "")
          + f"; worst {max(ratios):.2f}")


def main(arguments, folder):
    holds_out = "heldout" in arguments
    checkouts = [Path(__file__).resolve().parents[2], *(Path(word).resolve() for word in arguments if word != "heldout")]
    products = [product_of(checkout, folder / str(place)) for place, checkout in enumerate(checkouts)]
    with open(BENCH / "regression.tsv", encoding="utf-8") as file:
        tasks = [task for task in csv.DictReader(file, delimiter="\t") if re.search(os.environ.get("TASKS", ""), f"{task['path']} {task['property']}")]
    outcomes, baselines = [], []
    for task in tasks:
        table, baseline = held_out(task, folder) if holds_out else (BENCH / task["path"], float(task["tuned_pls"]))
        found = [develop(product, table, task, folder / "model.swmodel") for product in products]
        outcomes.append(found)
        baselines.append(baseline)
        print(f"| {Path(task['path']).stem}, {task['property']} | {task['n_calibration']} | {found[0].method} |",
              *(f"{each.error / baseline:.2f} | {each.processor:.0f} s |" for each in found),
              f"{found[0].first_share:.0%} | {found[0].megabytes:.1f} MB | {table.stat().st_size / 1e6:.1f} MB |",
              f"{found[0].error / found[0].stated:.2f} | {found[0].coverage:.0%} | {found[0].flagged:.0%} | {found[0].foreign:.0%} |", flush=True)
    large = np.array([int(task["n_calibration"]) >= LARGE for task in tasks])
    ours, *others = [Outcome(*map(np.array, zip(*each))) for each in zip(*outcomes)]
    against = "the grid" if holds_out else "tuned PLS"
    summarise(f"RMSEP over {against}", ours.error / baselines, large)
    print(f"Processor time: median {np.median(ours.processor):.0f} s. The first model came after a median {np.median(ours.first_share):.0%}"
          f" of the time on the clock, and at most {max(ours.first_share):.0%}. The largest model has {max(ours.megabytes):.1f} MB.")
    summarise_trust("This build's", ours)
    for theirs in others:
        summarise_trust("The other build's", theirs)
        summarise(f"The other build's RMSEP over {against}", theirs.error / baselines, large)
        ratios = ours.processor / theirs.processor
        print(f"Processor time over the other build's: median {np.median(ratios):.2f}, at most {max(ratios):.2f}."
              f" Its own median is {np.median(theirs.processor):.0f} s.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="specwright-benchmarks-") as temporary:
        main(sys.argv[1:], Path(temporary))
