"""What whole commands do when memory or the disk runs out."""
import os
import shutil
import sqlite3

import data
from product import run
from scale import DIFFERENT, PLS, POINTS, model_in

# Runs a command on a small disk in memory that it alone sees, and copies what it leaves there.
ON_SMALL_DISK = """
disk=$0 before=$1 after=$2 change=$3; shift 3
mount -t tmpfs -o size=4m none "$disk" && cp -a "$before/." "$disk" && cd "$disk" && eval "$change" || exit 99
"$@"; code=$?
cp -a . "$after"
exit $code
"""
DISK_FAULTS = {
    "full": "{ cat /dev/zero >filler 2>/dev/null; true; }",
    "nearly full": "{ cat /dev/zero >filler 2>/dev/null; truncate -s -40K filler; }",
    "read-only": 'mount -o remount,ro "$disk"',
}


def report(bench, job, setting, done, holds):
    verdict = bench.check(f"{job}, {setting}: {done.out}{done.err}", holds)
    bench.say(f"{job}, {setting}: exit code {done.code} after {done.seconds:.1f} s; {verdict}")
    if done.code:
        bench.say("  " + done.err.splitlines()[-1])


def contents(folder):
    """A journal counts by its rows, since SQLite moves bytes about."""
    return {file.relative_to(folder): list(sqlite3.connect(file).iterdump()) if file.suffix == ".sqlite" else file.read_bytes()
            for file in folder.rglob("*") if file.is_file() and file.name not in ("filler", ".lock")}


def memory(bench):
    """The spectra take 95 MiB. Each job has a heap that holds them, but for the first, and is too small for the rest."""
    small = data.simulated(bench.folder, 50, POINTS)
    large, output = data.simulated(bench.folder, 50_000, POINTS), bench.folder / "refused.swmodel"
    calibrate = "calibrate", large, "--cv", "column(name=fold)", "-o", output
    jobs = {
        "Reading": (80, "do not fit", ("inspect", large)),
        "PCA": (180, "needs at least", ("explore", large)),
        "PLS": (180, "needs at least", (*calibrate, *PLS)),
        "SPA": (180, "needs more", (*calibrate, "--property", "y", "--select", "spa", "--method", "mlr")),
        "iPLS": (180, "needs more", (*calibrate, *PLS, "--select", "ipls")),
        "Splitting": (180, "needs more", ("split", large, "--method", "duplex", "-o", output.with_suffix(".csv"))),
        "Transfer": (180, "needs", ("transfer", model_in(bench), "--primary", small, "--secondary", small, "--calibration", large, "-o", output)),
        "SVM": (450, "needs at least", ("calibrate", large, "--property", "fold", "--method", "svm", "-o", output)),
        "Automatic development": (350, "needs at least", ("auto", large, "--property", "y", "-o", output)),
    }
    for job, (heap, words, arguments) in jobs.items():
        done = bench.product.command(*arguments, options=f"-Xmx{heap}m", expect=None)
        clear = done.code == 2 and words in done.err and "JAVA_OPTS" in done.err
        report(bench, job, f"{heap} MiB", done, clear and not list(bench.folder.glob("refused.*")))
    done = bench.product.command(*calibrate, *PLS, options="-Xmx320m", expect=None)
    report(bench, "PLS, which fits", "320 MiB", done, done.code == 0)


def disk(bench):
    private = ["unshare", "--mount"] + (["--map-root-user"] if os.getuid() else [])
    if run([*private, "true"], expect=None).code:
        bench.check("The faults of the disk were not tried: this system allows no private mount.", False)
        return
    before, mounted = bench.folder / "before", bench.folder / "disk"
    before.mkdir()
    mounted.mkdir()
    model, small = model_in(bench), data.simulated(bench.folder, 500, POINTS)
    for name in ("old.csv", "old.html"):
        (before / name).write_text("old\n")
    shutil.copy(model, before / "old.swmodel")
    bench.product.command("project", "add", before / "project", data.simulated(bench.folder, 50, POINTS))
    jobs = {
        "Predictions": ("predict", model, data.simulated(bench.folder, DIFFERENT, POINTS), "-o", "old.csv"),
        "A model and its report": ("calibrate", small, *PLS, "-o", "old.swmodel", "--report", "old.html"),
        "A project": ("project", "add", "project", small),
    }
    for job, arguments in jobs.items():
        for fault, change in DISK_FAULTS.items():
            after = bench.folder / f"{job}, {fault}"
            done = run([*private, "sh", "-c", ON_SMALL_DISK, mounted, before, after, change, *bench.product.launcher, *arguments], expect=None)
            cause = "read-only" if fault == "read-only" else "no space left"
            report(bench, job, f"{fault} disk", done, done.code == 2 and cause in done.err.lower() and contents(after) == contents(before))
