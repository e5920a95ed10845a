"""Runs an installation of Specwright: its commands, its classes in a warm loop, and its window."""
import os
import shutil
import subprocess
import sys
import zipfile
from collections import namedtuple
from pathlib import Path

import numpy as np

TESTS = Path(__file__).parents[1]
WARM_SOURCES = TESTS / "org.specwright.tests/src_test/org/specwright/tests/benchmarks"
WINDOW_SOURCES = TESTS / "org.specwright.ui.tests/src/org/specwright/ui/tests/benchmarks"
MANIFEST = """Manifest-Version: 1.0
Bundle-ManifestVersion: 2
Bundle-SymbolicName: benchmarks;singleton:=true
Bundle-Version: 1.0.0
Require-Bundle: org.specwright.linalg, org.specwright.core,
 org.specwright.io, org.specwright.plot, org.specwright.model,
 org.specwright.explore, org.specwright.project, org.specwright.ui,
 org.specwright.ui.charts, org.eclipse.swtchart, org.eclipse.ui,
 org.eclipse.core.runtime
"""
PLUGIN = """<plugin><extension point="org.eclipse.ui.startup">
<startup class="org.specwright.ui.tests.benchmarks.WindowJobs"/></extension></plugin>"""

Run = namedtuple("Run", "code out err seconds processor megabytes")


def run(command, expect=0, **variables):
    """A whole process, with its seconds on the clock and on all processors, and its peak of resident memory."""
    done = subprocess.run(
        ["/usr/bin/time", "-q", "-f", r"\n%e %U %S %M", *map(str, command)],
        capture_output=True, encoding="utf-8", env={**os.environ, **variables}, check=False)
    err, _, usage = done.stderr.rstrip().rpartition("\n")
    if expect is not None and done.returncode != expect:
        sys.exit(f"{command[0]} ended with {done.returncode}:\n{done.stdout}{err}")
    seconds, user, system, kilobytes = map(float, usage.split())
    return Run(done.returncode, done.stdout, err.strip(), seconds, user + system, kilobytes / 1024)


def named_numbers(text):
    return {name: np.array(values, float) for name, *values in map(str.split, text.splitlines())}


class Product:
    def __init__(self, folder):
        self.folder = folder
        self.home = Path(shutil.copytree(os.environ["SPECWRIGHT_PRODUCT"], folder / "product"))
        # Specwright's own OpenBLAS knows the processor.
        self.clean = ["env", "-u", "OPENBLAS_CORETYPE", f"XDG_CACHE_HOME={folder}/cache", f"XDG_DATA_HOME={folder}/state"]
        self.launcher = [*self.clean, self.home / "specwright"]
        self.tools = Path(os.environ["JAVA_HOME"], "bin") if os.environ.get("JAVA_HOME") else Path()
        self.classes = folder / "classes"
        self.class_path = f"{self.home}/plugins/*:{self.classes}"
        sources = [*WARM_SOURCES.glob("*.java"), *WINDOW_SOURCES.glob("*.java")]
        run([self.tools / "javac", "-encoding", "UTF-8", "-proc:none", "-cp", self.class_path, "-d", self.classes, *sources])
        self.add_window_jobs()
        self.first_start = self.command("--version").seconds

    def add_window_jobs(self):
        with zipfile.ZipFile(self.home / "benchmarks.jar", "w") as jar:
            jar.writestr("META-INF/MANIFEST.MF", MANIFEST)
            jar.writestr("plugin.xml", PLUGIN)
            for file in (self.classes / "org/specwright/ui").rglob("*.class"):
                jar.write(file, file.relative_to(self.classes))
        listed = next(self.home.glob("configuration/*/bundles.info"))
        listed.write_text(listed.read_text().rstrip() + "\nbenchmarks,1.0.0,benchmarks.jar,4,false\n")

    def command(self, *arguments, options="", expect=0):
        return run([*self.launcher, *arguments], expect, JAVA_OPTS=options)

    def warm(self, main, *arguments):
        """In a heap without a limit, the loop would go on to touch fresh pages, which is slow in a virtual machine."""
        java = [*self.clean, self.tools / "java", "-Xmx2g", "-XX:+UseTransparentHugePages", "-cp", self.class_path]
        return named_numbers(run([*java, f"org.specwright.tests.benchmarks.{main}", *arguments]).out)

    def window(self, **files):
        options = " ".join(f"-Dbenchmark.{name}={file}" for name, file in {**files, "project": self.folder / "project"}.items())
        screen = ["xvfb-run", "-a", "-s", "-screen 0 1440x900x24", "sh", "-c", 'openbox >/dev/null 2>&1 & exec "$@"', "sh"]
        variables = {"GDK_BACKEND": "x11", "NO_AT_BRIDGE": "1", "SPECWRIGHT_PROJECTS": str(self.folder / "projects")}
        return named_numbers(run([*screen, *self.launcher], JAVA_OPTS=options, **variables).out)
