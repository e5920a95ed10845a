"""What the flags of `calibrate` catch, on real spectra under SPECWRIGHT_DATA. `tests/benchmarks/run flags` starts this.

Each set is dealt at random into quarters, and each quarter is predicted by a model of the other three: as it is, and
spoilt in several ways. The classical limits are applied to the same distances, to show what they would do.
"""
import csv
import json
import os
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.interpolate import CubicSpline

from beside import product_of

DATA = Path(os.environ["SPECWRIGHT_DATA"])
# The property, and another material that covers the set's axis.
SETS = {
    "corn": ("sets/corn/m5.csv", "protein", "bench/sets/biscuit_dough/biscuit_dough.csv"),
    "tablets": ("sets/tablets/instrument1.csv", "assay", "bench/sets/soil_australia/soil_australia.csv"),
    "wheat": ("sets/wheat_idrc2016/A1.csv", "protein", "sets/tablets/instrument1.csv"),
    "diesel": ("sets/diesel/diesel.csv", "cn", "sets/tablets/instrument1.csv"),
}
STEPS = {"none": "", "derivative, SNV": "savgol(window=11,derivative=1) | snv"}
SHIFTS = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10]
SHARES = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50]
CAUGHT = 0.9
MOST_SPOILT = 40


def read(path, column=None):
    with open(DATA / path, encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if column is None or row[column].strip() not in ("", "NA")]
    titles = [title for title in rows[0] if title[0].isdigit()]
    values = np.array([float(row[column]) for row in rows]) if column else None
    return np.array(titles, float), np.array([[float(row[title]) for title in titles] for row in rows]), values


def write(path, axis, spectra, values=None):
    columns = [np.arange(len(spectra))] + ([] if values is None else [values])
    header = ",".join(["sample"] + ["y"] * (len(columns) - 1) + [f"{position:g}" for position in axis])
    np.savetxt(path, np.column_stack([*columns, spectra]), fmt="%.8g", delimiter=",", header=header, comments="")
    return path


def shifted(axis, spectra, nanometres):
    """By a cubic spline, since straight lines would also smooth the noise away."""
    return CubicSpline(axis, spectra, axis=1)(np.minimum(axis + nanometres, axis[-1]))


def cases(axis, good, others):
    few = good[:MOST_SPOILT]
    other = others[np.arange(len(few)) % len(others)]
    return {
        "good": good,
        "zeros": 0 * few[:1],
        "percent": 100 * few,
        "inverted": few.max(axis=1, keepdims=True) + few.min(axis=1, keepdims=True) - few,
        "another material": other,
        **{("shift", size): shifted(axis, few, size) for size in SHIFTS},
        **{("share", size): few + size / 100 * (other - few) for size in SHARES},
    }


def judge(product, folder, axis, spectra, values, held_out, others, steps):
    """For each case, a row for each spectrum: whether it has any flag, is foreign, and is beyond a classical limit."""
    model = folder / "model.swmodel"
    table = write(folder / "rest.csv", axis, spectra[~held_out], values[~held_out])
    limits = json.loads(product.command("calibrate", table, "--steps", steps, "-o", model, "--json").out)
    spoilt = cases(axis, spectra[held_out], others)
    results = csv.DictReader(product.command("predict", model, write(folder / "new.csv", axis, np.vstack(list(spoilt.values())))).out.splitlines())
    found = np.array([(bool(row["flags"]), "foreign" in row["flags"],
                       any(float(row[key] or "inf") > limits[f"{key}Limit"] for key in ("t2", "q", "nnd"))) for row in results])
    return dict(zip(spoilt, np.split(found, np.cumsum([len(each) for each in spoilt.values()]))))


def smallest(shares, kind, sizes, column, unit):
    caught = [size for size in sizes if shares[kind, size][column] >= CAUGHT]
    return f"{caught[0]:g} {unit}" if caught else f"over {sizes[-1]:g} {unit}"


def main(folder):
    product = product_of(Path(__file__).resolve().parents[2], folder / "product")
    print("| set | steps | flagged, classical | flagged | foreign | gross faults foreign | shift, classical | shift | share, classical | share |")
    holds = True
    for name, (path, column, other_path) in SETS.items():
        axis, spectra, values = read(path, column)
        other_axis, others, _ = read(other_path)
        others = np.array([np.interp(axis, other_axis, each) for each in others])
        quarter = np.random.default_rng(int(os.environ.get("SEED", "2026"))).permutation(len(spectra)) % 4
        for title, steps in STEPS.items():
            found = [judge(product, folder, axis, spectra, values, quarter == held, others, steps) for held in range(4)]
            shares = {case: np.vstack([each[case] for each in found]).mean(axis=0) for case in found[0]}
            gross = min(shares[case][1] for case in ("zeros", "percent", "inverted", "another material"))
            holds &= gross == 1
            print(f"| {name} | {title} | {shares['good'][2]:.1%} | {shares['good'][0]:.1%} | {shares['good'][1]:.1%} | {gross:.0%} |",
                  *(f"{smallest(shares, kind, sizes, column, unit)} |" for kind, sizes, unit in (("shift", SHIFTS, "nm"), ("share", SHARES, "%"))
                    for column in (2, 0)), flush=True)
    return 0 if holds else 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="specwright-benchmarks-") as temporary:
        sys.exit(main(Path(temporary)))
