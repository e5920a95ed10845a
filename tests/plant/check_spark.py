"""The Spark module's tests in local mode; then the job on a master with one worker, with two, and with one of two ended."""
import json
import os
import signal
import subprocess
import time
from contextlib import ExitStack
from pathlib import Path

from common import ROOT, free_port, rows_of, run, started

MODULE = ROOT / "releng/spark"
FILES, REPEATS = 16, 300


class Cluster:
    """Spark runs from its jars alone. The class SparkSubmit is what the script spark-submit starts."""

    def __init__(self, cases, stack):
        self.cases, self.stack = cases, stack
        home = cases.folder / "spark"
        run(ROOT / "mvnw", "-q", "-B", "-f", MODULE / "pom.xml", "-Dtycho.mode=maven", f"-Druntime.jar={MODULE}/target/runtime.jar",
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies", "-DexcludeGroupIds=org.specwright", f"-DoutputDirectory={home}/jars", cwd=ROOT)
        self.variables = {**os.environ, "SPARK_HOME": str(home), "SPARK_SCALA_VERSION": "2.13", "SPARK_LOCAL_IP": "127.0.0.1",
                          "SPARK_LOCAL_HOSTNAME": "localhost", "SPARK_PUBLIC_DNS": "localhost"}
        self.java = ["java", f"@{MODULE}/java-options", "-XX:TieredStopAtLevel=1", "-cp", f"{home}/jars/*"]
        port = free_port()
        self.master = f"spark://127.0.0.1:{port}"
        self.daemon("-Dspark.master.rest.enabled=false", "org.apache.spark.deploy.master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", free_port())

    def daemon(self, *words):
        return self.stack.enter_context(started(*self.java, *words, env=self.variables, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, start_new_session=True))

    def add_worker(self, name):
        return self.daemon("org.apache.spark.deploy.worker.Worker", self.master, "--host", "127.0.0.1", "--cores", 1, "--memory", "2g",
                           "--webui-port", free_port(), "--work-dir", self.cases.folder / name)

    def score(self, name, cores, meanwhile=lambda finished: None):
        """Checks every row, and returns the tasks that scored them."""
        folder = self.cases.folder
        events = folder / f"events-{name}"
        events.mkdir()
        settings = {"spark.ui.enabled": "false", "spark.driver.host": "127.0.0.1", "spark.driver.bindAddress": "127.0.0.1",
                    "spark.cores.max": cores, "spark.scheduler.minRegisteredResourcesRatio": 1, "spark.sql.files.maxPartitionBytes": "32m",
                    "spark.sql.files.minPartitionNum": FILES, "spark.eventLog.enabled": "true", "spark.eventLog.dir": events,
                    "spark.eventLog.compress": "false", "spark.eventLog.rolling.enabled": "false"}
        out = folder / f"{name}.csv"
        with open(folder / "driver.log", "w", encoding="utf-8") as log, started(
                *self.java, "org.apache.spark.deploy.SparkSubmit", "--master", self.master, *(f"--conf={key}={value}" for key, value in settings.items()),
                "--class", "org.specwright.spark.Score", MODULE / "target/specwright-spark.jar", folder / "kernel.swmodel", folder / "archive.csv", out,
                env=self.variables, stdout=log, stderr=log, cwd=folder) as job:
            while job.poll() is None:
                meanwhile(len(list(out.glob("_temporary/0/task_*"))))
                time.sleep(0.1)
        assert job.returncode == 0, (folder / "driver.log").read_text()[-4000:]
        wanted = {row["sample"]: float(row["predicted"]) for row in rows_of((folder / "kernel.csv").read_text())}
        rows = [row for part in out.glob("part-*") for row in rows_of(part.read_text())]
        assert len({row["sample"] for row in rows}) == len(rows) == FILES * REPEATS * len(wanted)
        assert all(abs(float(row["predicted"]) - wanted[row["sample"].split("/")[-1]]) < 1e-9 for row in rows)
        ends = [event for event in map(json.loads, next(events.glob("app-*")).read_text().splitlines()) if event["Event"] == "SparkListenerTaskEnd"]
        return len(rows), [end["Task Info"] for end in ends if end["Stage ID"] == ends[-1]["Stage ID"]]


def write_archive(cases):
    heading, *lines = cases.new.read_text().splitlines()
    (cases.folder / "archive.csv").mkdir()
    for file in range(FILES):
        (cases.folder / f"archive.csv/{file}.csv").write_text("\n".join([heading, *(f"{file}/{k}/{line}" for k in range(REPEATS) for line in lines)]) + "\n")


def rate(rows, tasks):
    return 1000 * rows / (max(task["Finish Time"] for task in tasks) - min(task["Launch Time"] for task in tasks))


def check(cases):
    run(MODULE / "build", f"-Dspecwright.cases={cases.folder}")
    assert "Tests run: 8, Failures: 0, Errors: 0, Skipped: 0" in next(Path(MODULE, "target/surefire-reports").glob("*Test.txt")).read_text()
    write_archive(cases)
    with ExitStack() as stack:
        cluster = Cluster(cases, stack)
        cluster.add_worker("first")
        one = rate(*cluster.score("one", 1))
        second = cluster.add_worker("second")
        rows, tasks = cluster.score("two", 2)
        assert len({task["Executor ID"] for task in tasks}) == 2
        print(f"Spark scored {rows:,} spectra at {one:,.0f} a second on one worker, and {rate(rows, tasks):,.0f} on two.", flush=True)

        def end_second(finished):
            if finished >= FILES // 4 and second.poll() is None:
                os.killpg(second.pid, signal.SIGKILL)

        _, tasks = cluster.score("ended", 2, end_second)
        assert any(task["Failed"] for task in tasks), "No task was under way when the worker was ended."
        print("With one of two workers ended midway, every spectrum had its value once.", flush=True)
