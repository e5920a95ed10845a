"""Memory and handles over 10,000 measurements in a row on the simulator. Linux only; needs the JDK's jcmd.

    python3 tests/benchmarks/routine.py [PROGRAM]

The exit code is 1 if anything has grown between measurement 2,000 and the last.
"""
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROGRAM = sys.argv[1] if len(sys.argv) > 1 else "./specwright"
STEP, LAST = 2000, 10000
# A heap of fixed size, so that the resident size shows native memory and not the collector's choices.
JAVA_OPTS = "-Xms128m -Xmx128m -XX:+AlwaysPreTouch"
# Compiling goes on for a while, and takes memory. These allow 13 bytes of heap and 2 kB in all for each measurement.
ALLOWED = {"heap kB": 100, "resident kB": 16000, "handles": 0, "threads": 2}


def run(*words):
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout


def usage(pid):
    # Unread, the pipe fills, and the program then rests between two measurements.
    time.sleep(5)
    live = int(run("jcmd", str(pid), "GC.class_histogram").split()[-1])
    status = Path(f"/proc/{pid}/status").read_text()
    return {
        "heap kB": live // 1024,
        "resident kB": int(re.search(r"VmRSS:\s+(\d+)", status)[1]),
        "handles": len(os.listdir(f"/proc/{pid}/fd")),
        "threads": int(re.search(r"Threads:\s+(\d+)", status)[1]),
    }


with tempfile.TemporaryDirectory() as home:
    project = f"{home}/project"
    device = ["--project", project, "--device", "simulator"]
    run(PROGRAM, "example", home)
    run(PROGRAM, "project", "add", project, f"{home}/simulated-grain.csv")
    run(PROGRAM, "project", "publish", project, f"{home}/protein.swmodel")
    run(PROGRAM, "instrument", "qualify", *device)
    series = subprocess.Popen(
        [PROGRAM, "routine", "measure", *device, "--model", "protein", "--sample", "S", "--every", "0"],
        stdout=subprocess.PIPE, text=True, env={**os.environ, "JAVA_OPTS": JAVA_OPTS})
    seen = {}
    try:
        for number, _ in enumerate(series.stdout):
            if number and number % STEP == 0:
                seen[number] = usage(series.pid)
                print(number, seen[number], flush=True)
            if number == LAST:
                break
    finally:
        series.terminate()
        series.wait()
    print("journal:", os.path.getsize(f"{project}/journal.sqlite") // number, "bytes a measurement")

grown = [what for what, allowed in ALLOWED.items() if seen[LAST][what] - seen[STEP][what] > allowed]
print("grown:", ", ".join(grown) or "nothing")
sys.exit(1 if grown else 0)
