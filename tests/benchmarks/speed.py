"""The parts of tests/benchmarks/run, which starts this. Each prints its lines as soon as it has them."""
import functools
import json
import os
import re
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import curved_peers
import data
import faults
import peers
import scale
import steps
from product import Product, named_numbers, run

R = ["Rscript", Path(__file__).with_name("loo.R")]
KERNELS = {
    "product": "The same product of 1,000 × 1,000 through `Matrix`",
    "gram": "XᵀX of 20,000 × 1,000",
    "folds": "256 folds times 650 × 650",
    "scores": "20 scores of 20,000 × 1,000",
    "vector": "Xw of 20,000 × 1,000, in Java",
    "transposed": "Xᵀt of 20,000 × 1,000, in Java",
}
STAGES = {
    "products": "Centring, and XᵀX or XXᵀ",
    "folds": "All folds",
    "fit": "The final model",
    "limits": "Outlier limits, with every row's nearest neighbour",
    "checksum": "Checksum of the data, on one thread",
}


def times(ratio):
    return f"{ratio:.{int(ratio < 20)}f}×"


class Benchmarks:
    def __init__(self, folder):
        self.folder = folder
        self.product = Product(folder)
        self.failures = []
        self.differences = {}

    def say(self, line):
        print(line, flush=True)

    def row(self, *cells):
        self.say(f"| {' | '.join(cells)} |")

    def check(self, what, holds):
        if not holds:
            self.failures.append(what)
        return "holds" if holds else "FAILS"

    def compare(self, job, ours, peer, theirs, targets, answers, tolerance=1e-7):
        """Each time is the seconds on the clock, and then those on all processors where they are known."""
        difference = np.max(np.abs(np.asarray(answers[0]) / answers[1] - 1))
        self.check(f"{job}: the answers differ", difference < tolerance)
        self.differences[job] = max(difference, self.differences.get(job, 0))
        ratio = theirs[0] / ours[0]
        self.row(job, f"{ours[0]:.3g} s", f"{peer} {theirs[0]:.3g} s", times(ratio),
                 times(theirs[1] / ours[1]) if len(ours) > 1 else "",
                 *(f"{target}×{'' if ratio >= target else ', missed'}" for target in targets))

    @functools.cache
    def calibration(self, count):
        """Of the tablets by leave-one-out, or of more spectra than there are tablets in ten folds."""
        if count <= 655:
            return self.product.warm("Jobs", "loo", data.tablets(self.folder, count))
        return self.product.warm("Jobs", "folds", data.simulated(self.folder, count, 1000))

    def compare_calibration(self, job, ours, peer, theirs, targets, answers):
        self.compare(job, ours["time"], peer, theirs, targets, (ours["answer"], answers))
        self.compare("… its cross-validation alone", ours["alone"], peer, theirs, targets, (ours["alone-answer"], answers))

    @functools.cache
    def r_on(self, count):
        """OpenBLAS has one thread here and for scikit-learn below, since these products are too small to share out."""
        whole = run([*R, data.tablets(self.folder, count), 3 if count < 200 else 1], OPENBLAS_NUM_THREADS="1")
        return (whole.seconds, whole.processor), named_numbers(whole.out)

    @functools.cache
    def scikit_learn_on(self, count):
        spectra, y, _ = peers.read(data.tablets(self.folder, count))
        return peers.timed(lambda: peers.pls_errors(spectra, y, np.arange(count)), 2 if count < 200 else 1, threads=1)

    def loo(self):
        for count in (155, 655):
            r = self.r_on(count)[1]
            seconds = {"R": tuple(r["time"]), "scikit-learn": self.scikit_learn_on(count)[0]}
            faster = min(seconds, key=seconds.get)
            answers = np.array([r["answer"], self.scikit_learn_on(count)[1]])
            self.compare_calibration(f"Leave-one-out PLS, {count} tablets", self.calibration(count), faster, seconds[faster], (20, 100), answers)

    def steps(self):
        steps.leave_one_out(self)

    def process(self):
        arguments = data.tablets(self.folder, 655), "--property", "y", "--method", "pls(max=20)", "-o", self.folder / "y.swmodel"
        ours = sorted((self.product.command("calibrate", *arguments, "--json") for _ in range(3)), key=lambda each: each.seconds)[1]
        result, (seconds, r) = json.loads(ours.out), self.r_on(655)
        answers = result["secv"], r["answer"][result["components"] - 1]
        self.compare("Leave-one-out PLS, 655 tablets, whole process", (ours.seconds, ours.processor), "R", seconds, (4, 10), answers)
        start = np.median([self.product.command("--version").seconds for _ in range(3)])
        self.say(f"Start-up of a command: {start:.2f} s; the first after installing: {self.product.first_start:.2f} s")

    def folds(self):
        ours, table = self.calibration(20_000), peers.read(data.simulated(self.folder, 20_000, 1000))
        seconds, errors = peers.timed(lambda: peers.pls_errors(*table))
        self.compare_calibration("10-fold PLS, 20,000 × 1,000", ours, "scikit-learn", seconds, (5, 20), errors)

    def pca(self):
        file = data.simulated(self.folder, 5000, 1000)
        ours, spectra = self.product.warm("Jobs", "pca", file), peers.read(file)[0]
        seconds, answer = peers.timed(lambda: peers.pca_with_limits(spectra), 2)
        self.compare("PCA with limits, 5,000 × 1,000", ours["time"], "scikit-learn", seconds, (1, 3), (ours["answer"], answer))

    def fspa(self):
        """No peer has fSPA, so the check is of the error that it claims for the points it chose."""
        file = data.tablets(self.folder, 155)
        ours, (spectra, y, _) = self.product.warm("Jobs", "fspa", file), peers.read(file)
        answers = ours["answer"], peers.mlr_error(spectra[:, ours["points"].astype(int)], y)
        self.compare("fSPA on 155 tablets, against one leave-one-out PLS", ours["time"], "scikit-learn", self.scikit_learn_on(155)[0], (1, 4), answers)

    def tuned(self):
        file = data.tablets(self.folder, 655)
        ours, (spectra, y, _) = self.product.warm("Jobs", "kernel", file), peers.read(file)
        seconds, error = peers.timed(lambda: curved_peers.kernel_by_short_cut(spectra, y), 2)
        self.compare("Kernel ridge with tuning, 655 tablets", ours["time"], "NumPy", seconds, (1, 5), (ours["answer"], error), 1e-4)
        seconds, error = peers.timed(lambda: curved_peers.kernel_by_grid(spectra, y))
        self.compare("… against a grid search in five folds", ours["time"], "scikit-learn", seconds, (1, 5), (ours["answer"], error), 0.1)
        ours = self.product.warm("Jobs", "local", file)
        seconds, predicted = peers.timed(lambda: curved_peers.local_pls(spectra, y, ours["settings"]), 2, threads=1)
        self.compare("Local PLS with tuning, 655 tablets", ours["time"], "NumPy", seconds, (1, 5), (ours["answer"], predicted), 1e-4)

    def read(self):
        file = data.simulated(self.folder, 20_000, 1000)
        ours = self.product.warm("Jobs", "read", file)
        seconds, table = peers.timed(lambda: peers.pd.read_csv(file), 2)
        answers = ours["answer"], table.iloc[:, 3:].mean().to_numpy()
        self.compare("Reading 200 MB of CSV", ours["time"], "pandas", seconds, (1, 2), answers, 1e-12)
        self.compare("… the first time in a process", ours["cold"], "pandas", seconds, (1, 2), answers, 1e-12)
        whole = min((self.product.command("inspect", file) for _ in range(3)), key=lambda each: each.seconds)
        script = [sys.executable, "-c", "import sys, pandas; print(len(pandas.read_csv(sys.argv[1])))", file]
        theirs = min((run(script) for _ in range(3)), key=lambda each: each.seconds)
        rows = re.search(r"Spectra +([\d,]+)", whole.out)
        self.compare("… a whole process on each side", (whole.seconds, whole.processor), "pandas", (theirs.seconds, theirs.processor), (1, 2),
                     (int(rows[1].replace(",", "")), int(theirs.out)))

    def stages(self):
        found = [self.calibration(count) for count in (155, 655, 20_000)]
        for name, title in STAGES.items():
            self.row(title, *(f"{1000 * each[name][0]:,.1f} ms" for each in found))

    def window(self):
        found = self.product.window(**data.for_window(self.folder, scale.POINTS))
        (ours, covered), (theirs, their_covered) = found["redraw"], found["series"]
        self.compare("Redrawing 2,000 spectra", [ours], "SWTChart", [theirs], (20, 50), (covered, their_covered), 0.1)
        self.say(f"From an edit to redrawn plots on the tablets: {1000 * found['edit'][0]:.0f} ms (aim: 100 ms), "
                 f"and {1000 * found['edit'][1]:.0f} ms until the expected error is there too")
        self.say(f"Start-up of the window, the first after installing: {found['start'][0]:.1f} s")
        for name, size in ("wide", "10,000 x 1,000"), ("large", f"50,000 x {scale.POINTS}"):
            actions = {key.split("/")[1]: times for key, times in found.items() if key.startswith(name + "/")}
            self.say(f"{size} spectra are plotted {actions['open'][0]:.1f} s after opening. The window's longest pause in each action:")
            for action, (_, pause, processor) in actions.items():
                self.say(f"  {action}: {pause:.2f} s, with {processor:.2f} s of processor time")

    def kernels(self):
        """The best of several runs, since a short lull of a shared host would otherwise shift every share."""
        runs = [self.product.warm("KernelRates") for _ in range(4)]
        rate = {name: max(run[name + "-operations"][0] / run[name][0] for run in runs) / 1e9 for name in [*KERNELS, "bare"]}
        self.say(f"OpenBLAS's bare product on every core: {rate['bare']:.0f} GFLOP/s")
        for name, title in KERNELS.items():
            self.row(title, f"{rate[name]:.0f}", f"{100 * rate[name] / rate['bare']:.0f} %")

    def scale(self):
        scale.predicting(self)
        scale.modelling(self)

    def curved(self):
        scale.curved(self)

    def memory(self):
        faults.memory(self)

    def disk(self):
        faults.disk(self)


PARTS = ["loo", "steps", "process", "folds", "pca", "fspa", "tuned", "read", "stages", "window", "kernels", "scale", "curved", "memory", "disk"]

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(PARTS):
        sys.exit("The parts are: " + " ".join(PARTS))
    started = time.monotonic()
    with tempfile.TemporaryDirectory(prefix="specwright-benchmarks-") as temporary:
        benchmarks = Benchmarks(Path(temporary))
        print(f"{os.cpu_count()} cores; {peers.versions()}")
        for part in sys.argv[1:] or PARTS:
            print(f"\n{part}, at a load of {os.getloadavg()[0]:.1f}:", flush=True)
            getattr(benchmarks, part)()
        print("\nGreatest relative differences from the peers:")
        for job, difference in benchmarks.differences.items():
            print(f"{difference:8.0e} {job}")
    print(f"The run took {(time.monotonic() - started) / 60:.1f} minutes.")
    sys.exit("\n".join(benchmarks.failures) or 0)
