"""Times this checkout's build beside that of another checkout, such as a release. tests/benchmarks/run starts this.

The two take turns at each job, since a shared host is faster at some moments than at others. A ratio above 1 means that
this build is slower.
"""
import os
import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

import data
import scale
import speed

ROUNDS = int(os.environ.get("ROUNDS", "3"))
WARM = {
    "loo155": ("Leave-one-out PLS, 155 tablets", "loo", lambda folder: data.tablets(folder, 155)),
    "loo655": ("Leave-one-out PLS, 655 tablets", "loo", lambda folder: data.tablets(folder, 655)),
    "folds": ("10-fold PLS, 20,000 × 1,000", "folds", lambda folder: data.simulated(folder, 20_000, 1000)),
    "pca": ("PCA with limits, 5,000 × 1,000", "pca", lambda folder: data.simulated(folder, 5000, 1000)),
    "fspa": ("fSPA on 155 tablets", "fspa", lambda folder: data.tablets(folder, 155)),
    "read": ("Reading 200 MB of CSV", "read", lambda folder: data.simulated(folder, 20_000, 1000)),
}
WARM_FIGURES = {"time": "", "alone": ": its cross-validation alone", "cold": ": the first time in a process"}


def product_of(checkout, folder):
    """Each checkout brings its own timed jobs, since those call classes that are no promised API."""
    subprocess.run([checkout / "specwright", "--version"], check=True, stdout=subprocess.DEVNULL)
    build = subprocess.check_output(["sh", "-c", 'root=$0; . "$root/releng/common.sh"; echo "$builds/$(source_hash)"', checkout], text=True)
    os.environ["SPECWRIGHT_PRODUCT"] = build.strip()
    folder.mkdir()
    return runpy.run_path(str(checkout / "tests/benchmarks/product.py"))["Product"](folder)


class Comparison:
    def __init__(self, folder, other):
        self.folder = folder
        self.ours = product_of(Path(__file__).resolve().parents[2], folder / "ours")
        self.theirs = product_of(other, folder / "theirs")

    def alternate(self, measure, rounds=ROUNDS):
        """`measure` gives seconds by the name of the job."""
        ours, theirs = [], []
        for turn in range(rounds):
            for product, found in ((self.ours, ours), (self.theirs, theirs))[::(-1) ** turn]:
                found.append(measure(product))
        for job in ours[0]:
            own, other = (np.array([each[job] for each in found]) for found in (ours, theirs))
            print(f"| {job} | {np.median(own):.3g} s | {np.median(other):.3g} s | {np.median(own) / np.median(other):.2f}"
                  f" | {min(own / other):.2f} to {max(own / other):.2f} |", flush=True)

    def warm(self, part):
        title, job, table = WARM[part]
        file = table(self.folder)

        def measure(product):
            found = product.warm("Jobs", job, file)
            return {title + ending: found[name][0] for name, ending in WARM_FIGURES.items() if name in found}

        self.alternate(measure)

    def command(self, title, *arguments, options="", rounds=ROUNDS):
        self.alternate(lambda product: {title: product.command(*arguments, options=options).seconds}, rounds)

    def process(self):
        model = "-o", self.folder / "y.swmodel"
        self.command("A command (`--version`)", "--version", rounds=4 * ROUNDS)
        self.command("Leave-one-out PLS, 655 tablets, whole process", "calibrate", data.tablets(self.folder, 655), *scale.PLS, *model, rounds=4 * ROUNDS)
        self.command("`auto`, 155 tablets", "auto", data.tablets(self.folder, 155), "--property", "y", *model)

    def kernels(self):
        def measure(product):
            found = product.warm("KernelRates")
            return {title: found[name][0] for name, title in speed.KERNELS.items()}

        self.alternate(measure)

    def scale(self):
        model, small = self.folder / "scale.swmodel", data.simulated(self.folder, 500, scale.POINTS)
        self.theirs.command("calibrate", small, *scale.PLS, "--steps", "savgol(derivative=1) | snv", "-o", model)
        for count in 100_000, 1_000_000:
            table = data.simulated(self.folder, count, scale.POINTS, scale.DIFFERENT)
            self.command(f"`predict`, {count:,}", "predict", model, table, "-o", self.folder / "predictions.csv", options=scale.HEAP)
            table.unlink()
        for name, (command, *arguments) in scale.modelling_jobs(self.folder).items():
            self.command(f"{name}, 50,000", command, data.simulated(self.folder, 50_000, scale.POINTS), *arguments, options="-Xmx1g")

    def window(self):
        files = data.for_window(self.folder, scale.POINTS)

        def measure(product):
            # A second start would otherwise find the project and the layout of the first.
            for leftover in "project", "projects", "state":
                shutil.rmtree(product.folder / leftover, ignore_errors=True)
            found = product.window(**files)
            return {
                "Redrawing 2,000 spectra": found["redraw"][0],
                "From an edit to redrawn plots": found["edit"][0],
                "Starting the window": found["start"][0],
                "Opening 10,000 × 1,000 in the window": found["wide/open"][0],
                "Opening 50,000 × 250 in the window": found["large/open"][0],
            }

        self.alternate(measure)


PARTS = [*WARM, "process", "kernels", "scale", "window"]

if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(PARTS):
        sys.exit("Name the other checkout, and any of these parts: " + " ".join(PARTS))
    with tempfile.TemporaryDirectory(prefix="specwright-benchmarks-") as temporary:
        comparison = Comparison(Path(temporary), Path(sys.argv[1]).resolve())
        print("| job | this build | the other | ratio | ratios of single rounds |\n|---|---|---|---|---|")
        for part in sys.argv[2:] or PARTS:
            comparison.warm(part) if part in WARM else getattr(comparison, part)()
