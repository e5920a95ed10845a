"""The checks of releng/verify-windows. Arguments: the folder of the packages, and a JDK for Windows."""
import csv
import io
import json
import os
import pty
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import time
import zipfile
from pathlib import Path

PACKAGES, JDK = map(Path, sys.argv[1:3])
DATA = Path(os.environ["SPECWRIGHT_DATA"])
PREFIX = Path(os.environ["WINEPREFIX"])
USER = next(folder for folder in (PREFIX / "drive_c/users").iterdir() if folder.name != "Public")
WORK = PREFIX / "drive_c/Lab tools"
PROGRAM = WORK / "Specwright"
# Windows has no HOME, and none of these.
VARIABLES = {name: value for name, value in os.environ.items() if not re.match("JAVA_|XDG_", name)} | {"WINEPATH": r"C:\Lab tools\Specwright"}


def pasted(line, code=0, **variables):
    """Has cmd.exe run a line as it stands, and returns its output and its errors."""
    (WORK / "line.cmd").write_bytes(f"@{line}\r\n@exit %errorlevel%\r\n".encode("ascii"))
    # Wine's own services would keep a pipe open.
    with tempfile.TemporaryFile() as first, tempfile.TemporaryFile() as second:
        ended = subprocess.run(["wine", "cmd", "/c", "line.cmd"], cwd=WORK, env=VARIABLES | variables,
                               stdin=subprocess.DEVNULL, stdout=first, stderr=second, check=False).returncode
        out, err = (os.pread(file.fileno(), 1 << 24, 0).decode(errors="replace").replace("\r", "") for file in (first, second))
    assert ended == code, f"{line} ended with {ended}\n{out}{err}"
    return out, err


def column(table, name):
    return [float(row[name]) for row in csv.DictReader(io.StringIO(table))]


def unpack():
    for folder in (WORK, USER / "AppData/Roaming/Specwright", USER / "AppData/Local/Specwright", USER / "Documents/Specwright", PREFIX / "dosdevices/unc"):
        shutil.rmtree(folder, ignore_errors=True)
    zipfile.ZipFile(next(PACKAGES.glob("*-with-java.zip"))).extractall(WORK)
    zipfile.ZipFile(next(PACKAGES.glob("specwright-[0-9]*-windows-x86_64.zip"))).extractall(WORK / "plain")


def the_main_job():
    shutil.copy(DATA / "sets/tablets/instrument1.csv", WORK / "tablets.csv")
    (WORK / "three.csv").write_text("".join((WORK / "tablets.csv").read_text().splitlines(True)[:4]))
    out, err = pasted("specwright calibrate tablets.csv --property assay -o assay.swmodel --report assay.pdf --json")
    # R's package pls gives 5.136.
    assert abs(json.loads(out)["secv"] - 5.136) < 5e-4 and "OpenBLAS" not in err, out + err
    assert (WORK / "assay.pdf").read_bytes().startswith(b"%PDF")
    assert len(column(pasted("specwright predict assay.swmodel tablets.csv")[0], "predicted")) == 655


def printed_commands():
    out, _ = pasted(r'specwright example "ex (one) & more"')
    assert len(column(pasted(re.search("Try next: (.*)", out)[1])[0], "predicted")) == 24
    pasted(r'specwright calibrate "ex (one) & more\simulated-grain.csv" --property protein -o first.swmodel'
           ' --method "consensus(members={22}snv | pls(components=3) + detrend | pls(components=4){22})" --coded')
    predict = r'specwright predict first.swmodel "ex (one) & more\simulated-new-samples.csv"'
    rebuild = re.search("specwright calibrate .*", pasted("specwright inspect first.swmodel")[0])[0]
    first = pasted(predict)[0]
    (WORK / "first.swmodel").unlink()
    pasted(rebuild)
    assert "--coded" in rebuild and pasted(predict)[0] == first
    assert "double quotes" in pasted("specwright inspect 'my file.csv'", 2)[1]


def the_console():
    main, other = pty.openpty()
    with subprocess.Popen(["wine", PROGRAM / "specwright.com", "inspect", "assay.swmodel"], cwd=WORK, env=VARIABLES, stdin=other, stdout=other, stderr=other):
        os.close(other)
        shown = b""
        try:
            while chunk := os.read(main, 4096):
                shown += chunk
        except OSError:
            pass
    assert "T²" in shown.decode(), shown.decode()


def a_project_on_a_share():
    (PREFIX / "dosdevices/unc/server/share").mkdir(parents=True)
    project = r'"\\server\share\grain lab"'
    pasted(f"specwright project add {project} tablets.csv")
    pasted(f"specwright project publish {project} assay.swmodel")
    recorded = pasted(f"specwright routine analyse {project} three.csv --model assay")[0]
    assert column(recorded, "predicted") == column(pasted("specwright predict assay.swmodel three.csv")[0], "predicted")
    (WORK / "tell.ps1").write_text("exit")
    assert ".exe" in pasted(f"specwright routine analyse {project} three.csv --model assay --run tell.ps1", 2)[1]
    pasted(f"specwright project backup {project} -o backup.zip")
    pasted("specwright project restore backup.zip again")
    pasted("specwright project verify again")


def a_file_that_is_held():
    (WORK / "held.csv").write_text("old")
    shutil.copy(Path(__file__).with_name("Hold.java"), WORK)
    with subprocess.Popen(["wine", JDK / "bin/java.exe", "Hold.java", "held.csv"], cwd=WORK, env=VARIABLES, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        assert "Excel" in pasted("specwright predict assay.swmodel three.csv -o held.csv", 2)[1]
    assert (WORK / "held.csv").read_text() == "old"


def a_plug_in():
    dropins = USER / "AppData/Roaming/Specwright/dropins"
    dropins.mkdir(parents=True, exist_ok=True)
    with tarfile.open(DATA.parent / "released/80fb4e2.tar.gz") as release:
        (dropins / "lab.jar").write_bytes(release.extractfile(next(name for name in release.getnames() if name.endswith(".jar"))).read())
    assert "lab-zero" in pasted("specwright plugins")[0]
    pasted('specwright convert three.csv --steps "lab-zero(at=1000)" -o treated.csv')
    assert column((WORK / "treated.csv").read_text(), "1000") == [0, 0, 0]


def the_package_without_java():
    # Wine's "call" would turn every exit code but 0 into 1.
    script = r"plain\specwright\specwright.cmd --version"
    assert "Specwright" in pasted(script, JAVA_HOME="Z:" + str(JDK).replace("/", "\\"))[0]
    assert "not found" in pasted(script, 3, JAVA_HOME=r"C:\nowhere")[1]


def the_window():
    def xdotool(*words):
        return subprocess.run(["xdotool", *words], capture_output=True, text=True, check=False).stdout.split()

    with subprocess.Popen(["wine", PROGRAM / "Specwright.exe"], cwd=WORK, env=VARIABLES) as program:
        try:
            deadline = time.time() + 120
            while not xdotool("search", "--onlyvisible", "--name", "Example.*Specwright"):
                assert program.poll() is None and time.time() < deadline, "The window did not open."
                time.sleep(1)
            for keys in ("ctrl+1", "ctrl+2", "ctrl+3", "ctrl+6", "ctrl+q"):
                time.sleep(5)
                xdotool("key", keys)
            assert program.wait(60) == 0
        finally:
            program.kill()
    assert (USER / "Documents/Specwright/example/project.swproject").exists()
    log = USER / "AppData/Roaming/Specwright/workbench/.metadata/.log"
    assert not log.exists(), log.read_text()[:3000]


unpack()
failed = False
for check in (the_main_job, printed_commands, the_console, a_project_on_a_share, a_file_that_is_held, a_plug_in, the_package_without_java, the_window):
    try:
        check()
        print("Passed:", check.__name__.replace("_", " "), flush=True)
    except AssertionError as fault:
        failed = True
        print("FAILED:", check.__name__.replace("_", " "), fault, flush=True)
sys.exit(failed)
