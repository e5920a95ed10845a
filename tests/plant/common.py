"""The product, and models of the corn with what the command predict gives for them."""
import csv
import io
import os
import re
import socket
import subprocess
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[2]
PRODUCT = Path(os.environ["SPECWRIGHT_PRODUCT"])
CORN = Path(os.environ["SPECWRIGHT_DATA"], "sets/corn/m5.csv")
STEPS = ["--steps", "savgol(window=21,derivative=1) | snv"]
MODELS = {
    "pls": ["--property", "protein", *STEPS],
    "kernel": ["--property", "protein", "--method", "kernel-ridge", *STEPS],
    "local": ["--property", "protein", "--method", "local-pls", *STEPS],
    "profile": ["--property", "protein", "--property", "moisture", "--derive", "dry=protein*100/(100-moisture)", *STEPS],
    "classes": ["--property", "kind", "--method", "simca", *STEPS],
}


def run(*words, allowed=(0,), **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, encoding="utf-8", check=False, **options)
    assert done.returncode in allowed, f"{words[:3]} ended with {done.returncode}:\n{done.stdout[-4000:]}{done.stderr[-4000:]}"
    return done.stdout


def specwright(*words, **options):
    return run(PRODUCT / "specwright", *words, **options)


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def free_port():
    with socket.socket() as trial:
        trial.bind(("127.0.0.1", 0))
        return trial.getsockname()[1]


@contextmanager
def started(*words, **options):
    process = subprocess.Popen(list(map(str, words)), encoding="utf-8", **options)
    try:
        yield process
    finally:
        process.terminate()
        process.wait()


class Cases:
    def __init__(self, folder):
        self.folder = folder
        self.project = folder / "project"
        self.keys = folder / "keys"
        self.new = folder / "new.csv"
        heading, *lines = CORN.read_text().splitlines()
        self.new.write_text("\n".join(",".join(cells[:1] + cells[5:]) for cells in (line.split(",") for line in [heading, *lines[60:]])) + "\n")
        old = folder / "old.csv"
        old.write_text("\n".join([f"{heading},kind", *(f"{line},{'rich' if float(line.split(',')[3]) > 8.6 else 'poor'}" for line in lines[:60])]) + "\n")
        for name, recipe in MODELS.items():
            specwright("calibrate", old, *recipe, "--unit", "nm", "-o", folder / f"{name}.swmodel")
            specwright("predict", folder / f"{name}.swmodel", self.new, "-o", folder / f"{name}.csv")
        specwright("project", "add", self.project, old)
        for name in ("pls", "kernel"):
            specwright("project", "publish", self.project, folder / f"{name}.swmodel")

    @contextmanager
    def serving(self, *options, java=""):
        """Gives the process and its address."""
        with started(PRODUCT / "specwright", "serve", self.project, "--keys", self.keys, *options,
                     stdout=subprocess.PIPE, env={**os.environ, "JAVA_OPTS": java}) as process:
            yield process, re.search(r"listening at (.*)", process.stdout.readline())[1]
