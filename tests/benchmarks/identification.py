#!/usr/bin/env python3
"""Measures identification on the reference sets. Needs NumPy, SciPy and scikit-learn, and SPECWRIGHT_DATA.

    identification.py speed               the search on the trees, against scikit-learn on the same grid
    identification.py figures [METHOD]    the shares identified rightly and wrongly
    identification.py bench [METHOD]      rightly, wrongly and strangers on the four sets of bench, by their own split
    identification.py strangers [METHOD]  how often a product left out of training, or another material, is identified

SPECWRIGHT is the command to run, if not the checkout's own.
"""
import os

os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")

import csv
import io
import itertools
import json
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.signal import savgol_filter
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import log_loss
from sklearn.metrics.pairwise import euclidean_distances, rbf_kernel
from sklearn.model_selection import StratifiedGroupKFold
from sklearn.svm import SVC

SETS = {
    "coffee": "coffee_mir/coffee",
    "purees": "fruit_puree_mir/purees",
    "meats": "meats_mir/meats",
    "olive oil": "olive_oil_mir/olive_oil",
    "trees": "amazon_trees/trees",
}
BENCH = ["id_coffee", "id_plastics_nir", "id_paper", "id_plastics_mir"]
STEPS = "savgol(window=11,order=2,derivative=1) | snv"
COMMAND = shlex.split(os.environ.get("SPECWRIGHT", "")) or [str(Path(__file__).parents[2] / "specwright")]


class Table:
    """A reference set. Unless it has a split of its own: within each class, every third group in the order of the file is for testing."""

    def __init__(self, name):
        place = f"bench/sets/{name}/{name}.csv" if name in BENCH else f"sets/{SETS[name]}.csv"
        with open(Path(os.environ["SPECWRIGHT_DATA"], place), encoding="utf-8") as file:
            header, *rows = csv.reader(file)
        first = next(i for i, title in enumerate(header) if title[0].isdigit())
        self.axis = header[first:]
        self.spectra = np.array([row[first:] for row in rows], float)
        self.classes = np.array([row[header.index("class")] for row in rows])
        self.groups = np.array([row[header.index("group") if "group" in header else 0] for row in rows])
        order = {name: list(dict.fromkeys(self.groups[self.classes == name])) for name in set(self.classes)}
        self.test = np.array([order[name].index(group) % 3 == 2 for name, group in zip(self.classes, self.groups)])
        if "set" in header:
            self.test = np.array([row[header.index("set")] == "test" for row in rows])

    def write(self, file, rows, axis=None):
        """With another axis, the spectra are stretched onto it."""
        axis = axis or self.axis
        with open(file, "w", encoding="utf-8", newline="") as out:
            writer = csv.writer(out)
            writer.writerow(["sample", "class", "group", *axis])
            for row in np.flatnonzero(rows):
                values = np.interp(np.linspace(0, 1, len(axis)), np.linspace(0, 1, len(self.axis)), self.spectra[row])
                writer.writerow([f"s{row}", self.classes[row], self.groups[row], *values])
        return file


def run(*arguments):
    done = subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout


def calibrate(table, rows, method, folder):
    data, model = table.write(folder / "calibration.csv", rows), folder / "model.swmodel"
    run("calibrate", data, "--property", "class", "--group", "group", "--steps", STEPS, "--method", method, "-o", model)
    return model


def identified(model, file):
    return [row["status"] == "identified" for row in csv.DictReader(io.StringIO(run("predict", model, file)))]


def figures(folder, method="svm(threshold=0.5)"):
    shares = []
    for name in SETS:
        table = Table(name)
        model = calibrate(table, ~table.test, method, folder)
        result = json.loads(run("validate", model, table.write(folder / "test.csv", table.test), "--json"))
        shares.append((result["successful"], result["wrong"]))
        print(f"{name:10} rightly {shares[-1][0]:.3f}  wrongly {shares[-1][1]:.3f}", flush=True)
    print("mean       rightly {:.3f}  wrongly {:.3f}".format(*np.mean(shares, axis=0)))


def strangers(folder, method="svm(threshold=0.5)"):
    tables = {name: Table(name) for name in SETS}
    for name, table in tables.items():
        model = calibrate(table, ~table.test, method, folder)
        others = [
            answer
            for other in tables.values()
            if other is not table
            for answer in identified(model, other.write(folder / "other.csv", other.test, table.axis))
        ]
        print(f"{name:10} other materials identified: {sum(others)} of {len(others)}", flush=True)
        products = sorted(set(table.classes))
        if len(products) > 2:
            taken = []
            for product in products:
                own = table.classes == product
                model = calibrate(table, ~table.test & ~own, method, folder)
                taken.append(np.mean(identified(model, table.write(folder / "left-out.csv", own))))
            print(f"{name:10} left out, taken for another: {np.mean(taken):.3f} ({min(taken):.3f} to {max(taken):.3f})")


def bench(folder, method="svm"):
    """Strangers are all spectra of the first three products by name, each left out of training in turn."""
    shares = []
    for name in BENCH:
        table = Table(name)
        model = calibrate(table, ~table.test, method, folder)
        result = json.loads(run("validate", model, table.write(folder / "test.csv", table.test), "--json"))
        taken = []
        for product in sorted(set(table.classes))[:3]:
            own = table.classes == product
            model = calibrate(table, ~table.test & ~own, method, folder)
            taken.append(np.mean(identified(model, table.write(folder / "left-out.csv", own))))
        shares.append((result["successful"], result["wrong"], np.mean(taken)))
        print("{:16} rightly {:.3f}  wrongly {:.3f}  strangers {:.3f}".format(name, *shares[-1]), flush=True)
    print("{:16} rightly {:.3f}  wrongly {:.3f}  strangers {:.3f}".format("mean", *np.mean(shares, axis=0)))


def scatter(spectra, classes, groups):
    """The directions and shares of the differences to each spectrum's three nearest in other groups of its class."""
    squares = euclidean_distances(spectra, squared=True)
    squares[(classes[:, None] != classes) | (groups[:, None] == groups)] = np.inf
    differences = np.vstack([spectra - spectra[rows] for rows in np.argsort(squares, axis=1)[:, :3].T])
    variances, directions = np.linalg.eigh(np.cov(differences.T))
    return directions, np.maximum(variances, 0) / variances.sum()


def search(spectra, classes, groups, precomputed):
    """Specwright's coarse and fine grid with scikit-learn's machines. Returns the number of points tried."""
    members = classes[:, None] == np.unique(classes)
    folds = [(a, b, *scatter(spectra[a], classes[a], groups[a])) for a, b in StratifiedGroupKFold().split(spectra, classes, groups)]
    losses = {}

    def loss(point):
        whitening, unit, multiple, cost = point
        decisions = np.zeros(members.shape)
        for training, held_out, directions, shares in folds:
            rows = spectra - spectra[training].mean(axis=0)
            rows = rows @ directions / np.sqrt(1 + shares * 10**whitening) if whitening else rows
            rows = rows / np.linalg.norm(rows, axis=1, keepdims=True) if unit else rows
            gamma = multiple * len(training) / (2 * (rows[training] ** 2).sum())
            rows = rbf_kernel(rows, rows[training], gamma) if precomputed else rows
            machine = SVC(kernel="precomputed" if precomputed else "rbf", C=cost, gamma=gamma)
            known, unseen = rows[training], rows[held_out]
            for k, member in enumerate(members.T):
                decisions[held_out, k] = machine.fit(known, member[training]).decision_function(unseen)
        return sum(
            log_loss(member, LogisticRegression(C=1e6).fit(values[:, None], member).predict_proba(values[:, None]))
            for member, values in zip(members.T, decisions.T)
        )

    def best(points):
        losses.update({point: loss(point) for point in dict.fromkeys(points) if point not in losses})
        return min(points, key=losses.get)

    whitening, unit, gamma, cost = best(list(itertools.product([0, 2, 4], [False, True], [0.25, 2], [16])))
    near = [w for w in (whitening - 1, whitening, whitening + 1) if w >= 0]
    best([*itertools.product(near, [unit], [gamma / 2, gamma, gamma * 2], [cost])]
         + [(whitening, unit, gamma, c) for c in (cost / 8, cost * 8)])
    return len(losses)


def speed(folder):
    """Processor seconds. Specwright's include its start, reading, the one-class models and the final fit."""
    table = Table("trees")
    rows = ~table.test
    run("--version")
    before = os.times()
    calibrate(table, rows, "svm", folder)
    after = os.times()
    own = after.children_user + after.children_system - before.children_user - before.children_system
    print(f"Specwright, the whole command: {own:.1f} s", flush=True)
    spectra = savgol_filter(table.spectra[rows], 11, 2, deriv=1, mode="nearest")
    spectra = (spectra - spectra.mean(axis=1, keepdims=True)) / spectra.std(axis=1, ddof=1, keepdims=True)
    for kernel, precomputed in (("precomputed kernels", True), ("its own RBF kernel", False)):
        start = time.process_time()
        points = search(spectra, table.classes[rows], table.groups[rows], precomputed)
        seconds = time.process_time() - start
        print(f"scikit-learn with {kernel}, {points} points: {seconds:.1f} s, ratio {seconds / own:.2f}", flush=True)


if __name__ == "__main__":
    studies = {study.__name__: study for study in (speed, figures, bench, strangers)}
    if len(sys.argv) < 2 or sys.argv[1] not in studies:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        studies[sys.argv[1]](Path(scratch), *sys.argv[2:])
