"""installer/, run as a user runs it, in a small checkout whose Python programs only record their calls."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

INSTALLER = Path(__file__).resolve().parents[2] / "installer"
pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-in programs are POSIX scripts")

RECORDER = f"""#!{os.path.realpath(sys.executable)} -IS
import json, os, sys
arguments = sys.argv[1:]
if "-c" not in arguments:
    with open(os.environ["CALLS"], "a") as log:
        print(json.dumps(arguments), file=log)
    if "pip" in arguments:
        open(os.path.join(os.path.dirname(sys.argv[0]), "xl-ntc"), "w").close()
        print(os.environ.get("PIP_SAYS", ""), file=sys.stderr)
    sys.exit(3 if os.environ.get("FAIL") in arguments else 0)
"""


class Checkout:
    def __init__(self, folder):
        self.root = folder / "cartella di Niccolò [1]"
        self.home = folder / "home è"
        self.copy = self.home / ".local" / "lib" / "xl-ntc"
        self.launcher = self.home / ".local" / "bin" / "xl-ntc"
        self.log = folder / "calls"
        shutil.copytree(INSTALLER, self.root / "installer")
        shutil.copytree(INSTALLER.parent / "xl_ntc" / "locale", self.root / "xl_ntc" / "locale")
        (core := self.root / "xl_ntc" / "core").mkdir()
        shutil.copy(INSTALLER.parent / "xl_ntc" / "core" / "language.py", core)
        (self.root / "pyproject.toml").write_text("# first")

    def stand_in(self, environment):
        (environment / "bin").mkdir(parents=True)
        (environment / "pyvenv.cfg").touch()
        (environment / "bin" / "python").write_text(RECORDER)
        (environment / "bin" / "python").chmod(0o755)

    def start(self, *command, **variables):
        self.log.write_text("")
        variables = os.environ | {"HOME": str(self.home), "CALLS": str(self.log)} | variables
        done = subprocess.run(command, env=variables, capture_output=True, text=True, cwd=self.root.parent)
        done.calls = [json.loads(line) for line in self.log.read_text().splitlines()]
        done.installed = [call[-1] for call in done.calls if "pip" in call]
        assert "Traceback" not in done.stderr
        return done

    def run(self, *arguments, **variables):
        return self.start(sys.executable, self.root / "installer" / "run.py", *arguments, **variables)


@pytest.fixture
def checkout(tmp_path):
    made = Checkout(tmp_path)
    made.stand_in(made.root / ".venv")
    made.stand_in(made.copy)
    return made


def test_installs_again_only_when_the_project_or_the_extras_change(checkout):
    first = checkout.run("demo", "-o", "out")
    assert (first.returncode, first.installed) == (0, ["."])
    assert first.calls[-1][-5:] == ["-m", "xl_ntc", "demo", "-o", "out"]
    assert checkout.run("demo").installed == []
    assert checkout.run("test").installed == [".[test]"]
    assert checkout.run("demo").installed == []
    (checkout.root / "pyproject.toml").write_text("# second")
    assert checkout.run("demo").installed == [".[test]"]


def test_test_runs_on_all_cores_and_passes_on_arguments_and_status(checkout):
    done = checkout.run("test", "-k", "spectrum and not q", FAIL="pytest")
    options = ["-n", "auto", "--dist=loadgroup", "-m", "not slow"]
    assert done.calls[-1] == ["-m", "pytest", *options, "-k", "spectrum and not q"]
    assert done.returncode == 3


NO_MATCH = "ERROR: No matching distribution found for formualizer==0.13.0"


@pytest.mark.parametrize(
    ("complaint", "advice"),
    [
        (
            f"WARNING: Retrying after connection broken by 'NewConnectionError'\n{NO_MATCH}",
            "internet connection",
        ),
        (NO_MATCH, "formualizer has no ready-made package for Python 3."),
        ("ERROR: Failed building wheel for pyproj", "pyproj has no ready-made package"),
        ("error: metadata-generation-failed", "A library has no ready-made package"),
        ("ERROR: [Errno 28] No space left on device", "Mend what it names"),
    ],
)
def test_a_failed_install_is_explained_and_tried_again(checkout, complaint, advice):
    failed = checkout.run("demo", FAIL="pip", PIP_SAYS=complaint)
    assert (failed.returncode, len(failed.calls)) == (1, 1)
    assert complaint in failed.stderr
    assert advice in failed.stderr
    assert ("internet" in failed.stderr) == ("internet" in advice)
    assert checkout.run("demo").installed == ["."]


@pytest.mark.parametrize("kind", ["win32", "win-arm64"])
def test_a_windows_python_without_the_libraries_is_refused_before_anything_is_made(tmp_path, kind):
    checkout = Checkout(tmp_path)
    pretend = (
        f"import sys, sysconfig; sysconfig.get_platform = lambda: {kind!r}; sys.path.insert(0, sys.argv[1]); "
        "import tasks; sys.exit(tasks.main(['install']))"
    )
    done = checkout.start(sys.executable, "-c", pretend, checkout.root / "installer")
    assert done.returncode == 1
    assert f"needs 64-bit x86 Python, and {sys.executable} is {kind}" in done.stderr
    assert not checkout.home.exists()


def test_a_folder_that_is_no_environment_is_left_alone(tmp_path):
    checkout = Checkout(tmp_path)
    (checkout.root / ".venv").mkdir()
    (checkout.root / ".venv" / "notes.txt").write_text("mine")
    assert "not a virtual environment" in checkout.run("demo").stderr
    assert (checkout.root / ".venv" / "notes.txt").read_text() == "mine"


def test_an_unknown_command_lists_the_known_ones(checkout):
    done = checkout.run("dmeo")
    assert done.returncode == 2
    assert all(f"  {name} " in done.stderr for name in ("demo", "test", "install", "uninstall"))


def test_an_old_python_is_told_what_to_get(checkout):
    pretend = "import runpy, sys; sys.version_info = (3, 10, 4); sys.version = '3.10.4 x'; runpy.run_path(sys.argv[1])"  # noqa: E501
    done = checkout.start(sys.executable, "-c", pretend, checkout.root / "installer" / "run.py")
    assert done.returncode == 1
    assert "needs Python 3.11 or later, and this is Python 3.10.4" in done.stderr


def test_install_twice_then_uninstall_leaves_nothing(checkout):
    for _ in range(2):
        done = checkout.run("install", "--no-data")
        assert (done.returncode, done.installed) == (0, ["."])
        assert "--editable" not in done.calls[0]
        assert done.calls[-1][-3:] == ["xl_ntc", "install", "--no-data"]
        assert checkout.launcher.resolve() == checkout.copy / "bin" / "xl-ntc"
    assert checkout.run("uninstall").calls == [["-I", "-m", "xl_ntc", "uninstall"]]
    assert [path for path in checkout.home.rglob("*") if not path.is_dir()] == []
    assert not checkout.copy.exists()
    assert "There is no xl-ntc" in checkout.run("uninstall").stdout


def test_the_copy_stays_while_a_spreadsheet_still_points_at_it(checkout):
    checkout.run("install")
    assert checkout.run("uninstall", FAIL="uninstall").returncode == 3
    assert checkout.launcher.exists()


def test_another_programs_launcher_is_neither_replaced_nor_removed(checkout):
    checkout.launcher.parent.mkdir(parents=True)
    checkout.launcher.write_text("from pipx")
    assert str(checkout.copy) in checkout.run("install").stdout
    checkout.run("uninstall")
    assert checkout.launcher.read_text() == "from pipx"


def test_the_shell_installer_skips_an_old_python_and_says_how_to_get_one(checkout, tmp_path):
    programs = tmp_path / "programs"
    programs.mkdir()
    (programs / "python3").write_text("#!/bin/sh\nexit 1\n")
    (programs / "python3").chmod(0o755)
    script = checkout.root / "installer" / "install.sh"
    missing = checkout.start(script, PATH=str(programs))
    assert missing.returncode == 1
    assert "python.org/downloads" in missing.stderr

    (programs / "python3.12").symlink_to(os.path.realpath(sys.executable))
    assert checkout.start(script, PATH=str(programs)).calls[-1][-1] == "install"
    assert checkout.start(script, "uninstall", PATH=str(programs)).calls[-1][-1] == "uninstall"


@pytest.mark.parametrize("name", ["install.bat", "uninstall.bat"])
def test_batch_files_are_ascii_with_windows_line_ends(name):
    content = (INSTALLER / name).read_bytes()
    assert content.isascii()
    assert content.count(b"\n") == content.count(b"\r\n") > 0


def test_it_speaks_italian_before_anything_is_installed(checkout):
    done = checkout.run("develop", XL_NTC_LANG="it", FAIL="pip", PIP_SAYS="ProxyError")
    assert done.stdout.startswith("Installazione di xl-ntc")
    assert "il suo messaggio è qui sopra. Controllare la connessione" in done.stderr
    assert "Installa o aggiorna" in checkout.run("--help", XL_NTC_LANG="it").stdout
