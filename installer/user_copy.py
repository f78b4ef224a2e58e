"""The user's own copy of xl-ntc, which outlives the downloaded folder that it was installed from."""

import os
import shutil
import subprocess
from pathlib import Path

from environments import Environment, SetupError
from wording import worded

# The shell expands the variable, so the file stays ASCII whatever the user's name is.
_WINDOWS_LAUNCHER = b'@"%LOCALAPPDATA%\\Programs\\xl-ntc\\Scripts\\xl-ntc.exe" %*\r\n'


def _windows_data() -> Path:
    return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local")


def environment() -> Environment:
    parent = _windows_data() / "Programs" if os.name == "nt" else Path.home() / ".local" / "lib"
    return Environment(parent / "xl-ntc")


def _launcher() -> Path:
    """In a folder that is usually on the user's PATH already."""
    if os.name == "nt":
        return _windows_data() / "Microsoft" / "WindowsApps" / "xl-ntc.cmd"
    return Path.home() / ".local" / "bin" / "xl-ntc"


def _launcher_is_ours() -> bool:
    launcher = _launcher()
    if launcher.is_symlink():
        return launcher.readlink() == environment().program("xl-ntc")
    return launcher.is_file() and launcher.read_bytes() == _WINDOWS_LAUNCHER


def _add_launcher() -> None:
    launcher = _launcher()
    if os.path.lexists(launcher):
        return
    launcher.parent.mkdir(parents=True, exist_ok=True)
    if os.name == "nt":
        launcher.write_bytes(_WINDOWS_LAUNCHER)
    else:
        launcher.symlink_to(environment().program("xl-ntc"))


def _run(*arguments: str) -> int:
    # -I: the installed copy runs, not a checkout in the current folder or on PYTHONPATH.
    return subprocess.run([environment().python, "-I", "-m", "xl_ntc", *arguments]).returncode


def _copy_in() -> None:
    environment().create()
    environment().pip_install(".")


def install(arguments: list[str]) -> int:
    """Install or upgrade xl-ntc for this user, in Excel and LibreOffice."""
    _copy_in()
    _add_launcher()
    status = _run("install", *arguments)
    on_path = _launcher_is_ours() and Path(shutil.which("xl-ntc") or "") == _launcher()
    print(worded("The command line is {0}", "xl-ntc" if on_path else environment().program("xl-ntc")))
    return status


def uninstall(arguments: list[str]) -> int:
    """Remove what `install` added. Workbooks and the downloaded hazard grid stay."""
    if arguments:
        raise SetupError(worded("{0} takes no arguments, and got: {1}", "uninstall", " ".join(arguments)))
    copy = environment()
    if not copy.is_virtual():
        print(
            worded(
                "There is no xl-ntc in {0}. For one installed with pip, run `xl-ntc uninstall`.", copy.folder
            )
        )
        return 0
    if not (copy.works() and copy.program("xl-ntc").exists()):
        _copy_in()  # only a working copy knows what it added to the spreadsheets
    if status := _run("uninstall"):
        return status
    if _launcher_is_ours():
        _launcher().unlink()
    try:
        shutil.rmtree(copy.folder)
    except PermissionError as error:
        raise SetupError(
            worded("Close Excel and LibreOffice, then delete {0}: {1}", copy.folder, error)
        ) from error
    print(worded("Removed {0}", copy.folder))
    return 0
