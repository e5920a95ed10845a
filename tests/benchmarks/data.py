"""The tables that the benchmarks read. Each has the columns sample, y and fold, and then a spectrum."""
import csv
import os
from pathlib import Path

import numpy as np

FOLDS = 10
CONSTITUENTS = 30


def write(file, axis, rows):
    """Each row is a reference value and the text of its spectrum."""
    with open(file, "w", encoding="ascii") as out:
        out.write(f"sample,y,fold,{','.join(map(str, axis))}\n")
        out.writelines(f"s{i},{y},{i % FOLDS + 1},{spectrum}\n" for i, (y, spectrum) in enumerate(rows))
    return file


def tablets(folder, count):
    """The 155 calibration tablets, or all 655, with their assay."""
    with open(Path(os.environ["SPECWRIGHT_DATA"], "sets/tablets/instrument1.csv"), encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    first, assay = header.index("600"), header.index("assay")
    rows.sort(key=lambda row: row[header.index("set")] != "calibration")
    return write(folder / f"tablets{count}.csv", header[first:], ((row[assay], ",".join(row[first:])) for row in rows[:count]))


def simulated(folder, count, points, different=None):
    """Mixtures of overlapping bands with noise, at ten bytes a value. After `different` rows, the spectra repeat."""
    file = folder / f"simulated{count}x{points}.csv"
    if file.exists():
        return file
    different = different or count
    random = np.random.default_rng(1)
    centres, widths = random.uniform(0, 1, (CONSTITUENTS, 1)), random.uniform(0.01, 0.06, (CONSTITUENTS, 1))
    bands = np.exp(-0.5 * ((np.linspace(0, 1, points) - centres) / widths) ** 2)
    amounts = random.uniform(0, 1, (different, CONSTITUENTS)) * 0.85 ** np.arange(CONSTITUENTS)
    y = np.round(100 * amounts[:, 4] + random.normal(0, 0.5, different), 3)
    spectra = as_text(0.3 + amounts @ bands + random.normal(0, 0.001, (different, points)))
    return write(file, range(1100, 1100 + points), ((y[i % different], spectra[i % different]) for i in range(count)))


def for_window(folder, points):
    """The files of the window's jobs, of which the large one has so many points."""
    return {
        "tablets": Path(os.environ["SPECWRIGHT_DATA"], "sets/tablets/instrument1.csv").absolute(),
        "curves": simulated(folder, 2000, 1000),
        "wide": simulated(folder, 10_000, 1000),
        "large": simulated(folder, 50_000, points),
    }


def as_text(values):
    """Rows of numbers between 0 and 10 with seven decimals. Formatting them one by one would outlast the benchmarks."""
    rest = np.rint(values * 1e7).astype(np.int32)
    text = np.full((*values.shape, 10), ord(","), np.uint8)
    text[..., 1] = ord(".")
    for place in (8, 7, 6, 5, 4, 3, 2, 0):
        rest, digit = np.divmod(rest, 10)
        text[..., place] = digit + ord("0")
    return [row.tobytes()[:-1].decode() for row in text]
