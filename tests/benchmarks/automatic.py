#!/usr/bin/env python3
"""Further studies of automatic development, beside `run accuracy`. Needs NumPy and scikit-learn, and SPECWRIGHT_DATA.

    automatic.py fresh     RMSEP on six cases from sets of which no row shaped the search, beside plain PLS and a grid search
    automatic.py small     RMSEP against plain PLS, from random calibration sets of 40 rows
    automatic.py noise     the best grade on pure noise

Further arguments, such as --no-split or --no-consensus, go to `auto`. SPECWRIGHT is the command to run, if not the checkout's own.
"""
import csv
import json
import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

# Debian's OpenBLAS takes a processor newer than itself for an old one, which would slow the peer.
if Path("/proc/cpuinfo").exists() and "avx512vl" in Path("/proc/cpuinfo").read_text():
    os.environ.setdefault("OPENBLAS_CORETYPE", "SkylakeX")

import numpy as np
from threadpoolctl import threadpool_limits

import grid

COMMAND = shlex.split(os.environ.get("SPECWRIGHT", "")) or [str(Path(__file__).parents[2] / "specwright")]

FRESH_CASES = {
    "foss/CALK10.CAL": ["REF_1", "REF_2", "REF_3"],
    "buchi_nircal/DEMO_file_cannabis.nir": ["CBDA", "THCA"],
    "xlsx/octane.xlsx": ["Octane number"],
}
SMALL_SETS = {
    "corn/m5": ["moisture", "oil", "protein", "starch"],
    "tecator/tecator": ["fat", "moisture", "protein"],
    "diesel/diesel": ["bp50", "cn", "d4052", "flash", "freeze", "total", "visc"],
}
DRAWS = 9


def read(name, column):
    return read_table(Path(os.environ["SPECWRIGHT_DATA"], "sets", name + ".csv"), column)[1:]


def read_instrument_file(name, column):
    """As `read`, with the scans of a sample averaged."""
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "data.csv")
        source = Path(os.environ["SPECWRIGHT_DATA"], "formats", name)
        subprocess.run(COMMAND + ["convert", source, "-o", table], capture_output=True, check=True)
        names, axis, roles, reference, spectra = read_table(table, column)
    first = np.sort(np.unique(names, return_index=True)[1])
    return axis, roles[first], reference[first], np.array([spectra[names == names[row]].mean(axis=0) for row in first])


def read_table(path, column):
    """The names and the axis, and the role, reference value and spectrum of each row that has a value."""
    with open(path, encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row[column].strip() not in ("", "NA")]
    axis = [title for title in rows[0] if title[0].isdigit()]
    names = np.array([row["sample"] for row in rows])
    roles = np.array([row.get("set", "calibration") for row in rows])
    spectra = np.array([[float(row[title]) for title in axis] for row in rows])
    return names, axis, roles, np.array([float(row[column]) for row in rows]), spectra


def with_test_rows(roles):
    """Where a file marks no test rows, every third row is one."""
    return roles if "test" in roles else np.where(np.arange(len(roles)) % 3 == 2, "test", "calibration")


def pairs(cases):
    return [(name, column) for name, columns in cases.items() for column in columns]


def run(command, axis, roles, reference, spectra):
    """The JSON of a command on these rows."""
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "data.csv")
        with open(table, "w", newline="", encoding="utf-8") as file:
            writer = csv.writer(file)
            writer.writerow(["sample", "set", "y", *axis])
            writer.writerows([f"s{i}", role, reference[i], *spectra[i]] for i, role in enumerate(roles))
        arguments = [command, table, "--property", "y", "-o", Path(folder, "y.swmodel"), "--json"]
        if command == "auto":
            arguments += sys.argv[2:]
        done = subprocess.run(COMMAND + arguments, capture_output=True, text=True, check=False)
        if done.returncode:
            sys.exit(done.stderr)
        return json.loads(done.stdout)


def first_model(result):
    recipe = f"{result['method'].partition('(')[0]} of {len(result['members'])}" if "members" in result else result["steps"] or "none"
    return f"{result['grade']}, {recipe}, k = {result['components']}, {result['coverage']:.0%} within the interval"


def geometric_mean(values):
    return np.exp(np.mean(np.log(values)))


def fresh():
    errors = []
    for name, column in pairs(FRESH_CASES):
        axis, roles, reference, spectra = read_instrument_file(name, column)
        roles = with_test_rows(roles)
        result, sep = against_baselines(axis, roles, reference, spectra)
        errors.append(sep)
        print(f"{name} {column}, {sum(roles == 'calibration')} rows: {describe(*sep)};",
              first_model(result), flush=True)
    summarise(errors)


def against_baselines(axis, roles, reference, spectra):
    """The JSON of the search, and the RMSEP of its first model, of plain PLS and of the grid."""
    result = run("auto", axis, roles, reference, spectra)
    with threadpool_limits(1):
        return result, (result["sep"], *grid.baselines(roles, reference, spectra))


def describe(automatic, plain, best_of_grid):
    return f"RMSEP {automatic:.4g}, {automatic / plain:.2f} of plain, {automatic / best_of_grid:.2f} of the grid"


def summarise(errors):
    automatic, plain, best_of_grid = np.transpose(errors)
    for name, ratios in ("plain PLS", automatic / plain), ("the grid", automatic / best_of_grid):
        print(f"against {name}: geometric mean {geometric_mean(ratios):.3f}, median {np.median(ratios):.2f},",
              f"worst {max(ratios):.2f}")


def small():
    """The properties take turns. Rows that the file marks for testing are not used at all."""
    for name, columns in SMALL_SETS.items():
        ratios = []
        for draw in range(DRAWS):
            column = columns[draw % len(columns)]
            axis, roles, reference, spectra = read(name, column)
            rows = np.random.default_rng(draw).permutation(np.flatnonzero(np.isin(roles, ["calibration", "validation"])))
            drawn = axis, ["calibration"] * 40 + ["test"] * (len(rows) - 40), reference[rows], spectra[rows]
            automatic, plain = run("auto", *drawn), run("calibrate", *drawn)
            ratios.append(automatic["sep"] / plain["sep"])
            print(f"  {column}: {automatic['sep']:.4g} against {plain['sep']:.4g}, {first_model(automatic)}", flush=True)
        print(f"{name}: RMSEP over that of plain PLS has median {np.median(ratios):.2f},",
              f"geometric mean {geometric_mean(ratios):.2f}, worst {max(ratios):.2f}")


def noise():
    for rows in (8, 12, 20, 40):
        grades = []
        for draw in range(3):
            random = np.random.default_rng([draw, rows])
            spectra = random.normal(size=(rows, 500))
            grades.append(run("auto", range(1100, 2100, 2), ["calibration"] * rows, random.normal(size=rows), spectra)["grade"])
        print(f"{rows} rows of 500 points: {', '.join(grades)}", flush=True)


if __name__ == "__main__":
    STUDIES = {study.__name__: study for study in (fresh, small, noise)}
    if len(sys.argv) < 2 or sys.argv[1] not in STUDIES:
        sys.exit(__doc__)
    STUDIES[sys.argv[1]]()
