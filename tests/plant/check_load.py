"""The rate of the HTTP service beside the same model in process, and its memory over 100,000 requests."""
import os
import re
from pathlib import Path

from common import PRODUCT, ROOT, run

SOURCES = ROOT / "tests/org.specwright.tests/src_test/org/specwright/tests/benchmarks"
REQUESTS = 100_000
# A heap of fixed size, so that the resident size shows native memory and not the collector's choices.
HEAP = "-Xms256m -Xmx256m -XX:+AlwaysPreTouch"
ALLOWED_KB = {"heap": 1000, "resident": 20_000}


def memory(pid):
    return {"heap": int(run("jcmd", pid, "GC.class_histogram").split()[-1]) // 1024,
            "resident": int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1])}


def check(cases):
    path = f"{PRODUCT}/plugins/*{os.pathsep}{cases.folder}/classes"
    run("javac", "-proc:none", "-cp", path, "-d", cases.folder / "classes", SOURCES / "ServiceLoad.java", SOURCES / "Stopwatch.java")
    with cases.serving("--http", 0, "--rate", 1_000_000, java=HEAP) as (service, address):
        def load(model, count):
            said = run("java", "-cp", path, "org.specwright.tests.benchmarks.ServiceLoad",
                       cases.folder / f"{model}.swmodel", cases.new, address.split(":")[-1], model, count)
            return {name: list(map(float, numbers)) for name, *numbers in map(str.split, said.splitlines())}

        load("pls", 10_000)
        before = memory(service.pid)
        figures = {"pls": load("pls", REQUESTS)}
        after = memory(service.pid)
        figures["kernel"] = load("kernel", 20_000)
    for model, own in figures.items():
        (alone, quick), (served, slow) = own["process"], own["service"]
        print(f"| {model} | {served:,.0f} | {alone:,.0f} | {served / alone:.2f} | {1000 * slow:.2f} ms | {1000 * quick:.2f} ms |")
    print(f"Memory in kB before {REQUESTS:,} requests: {before}; after them: {after}", flush=True)
    assert all(after[kind] - before[kind] < most for kind, most in ALLOWED_KB.items()), "The memory has grown."
