"""Whole commands on large tables."""
import json

import data

POINTS = 250
DIFFERENT = 5000
HEAP = "-Xmx512m"
PLS = "--property", "y", "--method", "pls(max=20)"


def usage(done):
    return f"{done.seconds:.1f} s", f"{done.processor:.1f} s", f"{done.megabytes:.0f} MB"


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
        bench.check(f"predict on {count}: not in order, or not as on one thread", len(right) == count and all(right))
        bench.row("`predict`", f"{count:,}", *usage(done))


def modelling_jobs(folder):
    split, model = ("-o", folder / "split.csv"), ("-o", folder / "large.swmodel")
    return {
        "`split`, `duplex`": ("split", "--method", "duplex(validation=0.25)", *split),
        "`split`, `kennard-stone`": ("split", "--method", "kennard-stone(validation=0.25)", *split),
        "`explore`": ("explore",),
        "`calibrate`, 10 folds": ("calibrate", *PLS, "--cv", "column(name=fold)", *model),
        "`calibrate`, 10 folds, `msc` in each": ("calibrate", *PLS, "--steps", "msc", "--cv", "column(name=fold)", *model),
        "`calibrate`, leave-one-out": ("calibrate", *PLS, *model),
    }


def modelling(bench):
    """The heap of 1 GB is a twentieth of a 50,000 x 50,000 matrix."""
    for name, (command, *arguments) in modelling_jobs(bench.folder).items():
        for count in (5000, 50_000):
            done = bench.product.command(command, data.simulated(bench.folder, count, POINTS), *arguments, options="-Xmx1g")
            bench.row(name, f"{count:,}", *usage(done))


def curved(bench):
    """Each method with no setting given and no outer folds, in a heap of 4 GB. PLS is there to compare with."""
    table, new = data.simulated(bench.folder, 20_000, 1000), data.simulated(bench.folder, 600, 1000)
    model = bench.folder / "curved.swmodel"
    for method in "pls", "ridge", "kernel-ridge", "gpr", "svr", "local-pls":
        done = bench.product.command("calibrate", table, "--property", "y", "--method", method, "--no-expected-error", "-o", model, "--json", options="-Xmx4g")
        median, slowest = bench.product.warm("SinglePredictions", model, new)["seconds"]
        bench.row(f"`{method}`", *usage(done), f"{json.loads(done.out)['secv']:.3f}", f"{model.stat().st_size / 1e6:.1f} MB",
                  f"{1000 * median:.2f} ms", f"{1000 * slowest:.2f} ms")
