"""Whole commands on large tables, and what they do when memory or the disk runs out."""
import os

import data
from product import run

POINTS = 250
DIFFERENT = 5000
HEAP = "-Xmx512m"
PLS = "--property", "y", "--method", "pls(max=20)"


def usage(done):
    return f"{done.seconds:6.1f} s {done.processor:6.1f} s of processor time {done.megabytes:5.0f} MB resident"


def model_in(bench):
    model = bench.folder / "scale.swmodel"
    if not model.exists():
        table = data.simulated(bench.folder, 500, POINTS)
        bench.product.command("calibrate", table, *PLS, "--steps", "savgol(derivative=1) | snv", "-o", model)
    return model


def predicting(bench):
    """The spectra repeat under new names, so every line of the output is known from the first few thousand."""
    model, output = model_in(bench), bench.folder / "predictions.csv"
    single = bench.product.command(
        "predict", model, data.simulated(bench.folder, DIFFERENT, POINTS), options="-XX:ActiveProcessorCount=1 -Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
    expected = [line.partition(",")[2] for line in single.out.splitlines()[1:]]
    for count in (100_000, 1_000_000):
        table = data.simulated(bench.folder, count, POINTS, DIFFERENT)
        done = bench.product.command("predict", model, table, "-o", output, options=HEAP)
        table.unlink()
        with open(output, encoding="utf-8") as lines:
            right = [line == f"s{i},{expected[i % DIFFERENT]}\n" for i, line in enumerate(lines, -1)][1:]
        verdict = bench.check(f"predict on {count}", len(right) == count and all(right))
        bench.say(f"{'predict':20}{count:10,} {usage(done)}; in order and as on one thread: {verdict}")


def modelling(bench):
    """The heap of 1 GB is a twentieth of a 50,000 x 50,000 matrix."""
    split, model = ("-o", bench.folder / "split.csv"), ("-o", bench.folder / "large.swmodel")
    jobs = {
        "split duplex": ("split", "--method", "duplex(validation=0.25)", *split),
        "split kennard-stone": ("split", "--method", "kennard-stone(validation=0.25)", *split),
        "explore": ("explore",),
        "calibrate, 10 folds": ("calibrate", *PLS, "--cv", "column(name=fold)", *model),
        "calibrate, loo": ("calibrate", *PLS, *model),
    }
    for name, (command, *arguments) in jobs.items():
        for count in (5000, 50_000):
            done = bench.product.command(command, data.simulated(bench.folder, count, POINTS), *arguments, options="-Xmx1g")
            bench.say(f"{name:20}{count:10,} {usage(done)}")


def faults(bench):
    model, large = model_in(bench), data.simulated(bench.folder, 50_000, POINTS)
    for name, heap in (("Too large to read", "-Xmx96m"), ("Too large to model", "-Xmx320m")):
        output = bench.folder / "refused.swmodel"
        done = bench.product.command("calibrate", large, *PLS, "-o", output, options=heap, expect=None)
        report(bench, name, done, "JAVA_OPTS" in done.err and not output.exists())

    # Each is a small disk in memory that only this one command sees.
    disk = bench.folder / "disk"
    disk.mkdir()
    private = ["unshare", "--mount"] + (["--map-root-user"] if os.getuid() else [])
    if run([*private, "true"], expect=None).code:
        bench.check("The faults of the disk were not tried: this system allows no private mount.", False)
        return
    for name, change in (("Full disk", "true"), ("Read-only folder", 'mount -o remount,ro "$0"')):
        script = f'mount -t tmpfs -o size=64k none "$0" && echo old >"$0/out.csv" && {change} && "$@"; code=$?; ls -A "$0"; cat "$0/out.csv"; exit $code'
        arguments = "predict", model, data.simulated(bench.folder, DIFFERENT, POINTS), "-o", disk / "out.csv"
        done = run([*private, "sh", "-c", script, disk, *bench.product.launcher, *arguments], expect=None)
        report(bench, name, done, done.out == "out.csv\nold\n" and "Cannot write" in done.err)


def report(bench, name, done, unharmed):
    verdict = bench.check(name, done.code == 2 and unharmed)
    bench.say(f"{name}: exit code {done.code} after {done.seconds:.1f} s; clear message and nothing lost: {verdict}")
    print("  " + done.err.splitlines()[-1], flush=True)
