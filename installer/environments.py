"""Virtual environments that hold xl-ntc. Standard library only: nothing is installed yet."""

import hashlib
import json
import os
import re
import subprocess
import sys
import sysconfig
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from wording import worded

CHECKOUT = Path(__file__).resolve().parent.parent
_STAMP = "xl-ntc-stamp.json"
# pip also says "No matching distribution" when it is offline, so these are looked for first.
_OFFLINE = re.compile(r"ConnectionError|ProxyError|SSLError|timed out|connection broken|Could not fetch URL")
_NO_WHEEL = re.compile(r"(?:No matching distribution found|Failed building wheel) for ([\w.-]+)")
_NOT_BUILT = re.compile("metadata-generation-failed|subprocess-exited-with-error")


class SetupError(Exception):
    """A step failed; the message says what to do."""


def require_suitable_python() -> None:
    """formualizer, which calculates the workbooks, is not built for 32-bit or ARM64 Python on Windows."""
    kind = sysconfig.get_platform()
    if kind.startswith("win") and kind != "win-amd64":
        raise SetupError(
            worded(
                'xl-ntc needs 64-bit x86 Python, and {0} is {1}.\nGet the "Windows installer (64-bit)" from'
                " https://www.python.org/downloads/windows/\nIt serves 32-bit Excel too, and Windows 11 runs "
                "it on an ARM processor.",
                sys.executable,
                kind,
            )
        )


def _advice(complaints: str) -> str:
    if _OFFLINE.search(complaints):
        return worded("Check the internet connection (behind a proxy, set HTTPS_PROXY) and try again.")
    missing = _NO_WHEEL.search(complaints)
    if missing or _NOT_BUILT.search(complaints):
        return worded(
            "{0} has no ready-made package for Python {1} on {2}. The newest Python often lacks some for "
            "a few months: install the one before it, and run the installer with that.",
            missing[1] if missing else worded("A library"),
            f"{sys.version_info[0]}.{sys.version_info[1]}",
            sysconfig.get_platform(),
        )
    return worded("Mend what it names, and try again.")


@dataclass(frozen=True)
class Environment:
    folder: Path

    @property
    def python(self) -> Path:
        return self.program("python")

    def program(self, name: str) -> Path:
        return self.folder / "Scripts" / f"{name}.exe" if os.name == "nt" else self.folder / "bin" / name

    def works(self) -> bool:
        """False when it is absent, half made, or has lost its Python, or has an unsuitable one."""
        probe = (
            "import importlib.util, sys, sysconfig; "
            "unsuitable = sysconfig.get_platform() in ('win32', 'win-arm64'); "
            "sys.exit(unsuitable or not importlib.util.find_spec('pip'))"
        )
        try:
            return subprocess.run([self.python, "-I", "-c", probe], capture_output=True).returncode == 0
        except OSError:
            return False

    def create(self) -> None:
        """Make the environment, unless a working one is there."""
        if self.works():
            return
        require_suitable_python()
        if self.folder.exists() and any(self.folder.iterdir()) and not self.is_virtual():
            raise SetupError(
                worded("{0} exists and is not a virtual environment: move it away.", self.folder)
            )
        print(worded("Creating {0}", self.folder), flush=True)
        if subprocess.run([sys.executable, "-m", "venv", "--clear", self.folder]).returncode:
            raise SetupError(
                worded(
                    "Could not create a virtual environment in {0}.\n"
                    "On Debian and Ubuntu, run `sudo apt install python3-venv` first.",
                    self.folder,
                )
            )

    def is_virtual(self) -> bool:
        return (self.folder / "pyvenv.cfg").is_file()

    def pip_install(self, *arguments: str) -> None:
        print(worded("Installing xl-ntc and its libraries (a few minutes the first time)"), flush=True)
        command = [str(self.python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        # Installing "." keeps brackets and other odd characters of the checkout's path away from pip.
        done = subprocess.run(
            [*command, "--prefer-binary", *arguments],
            cwd=CHECKOUT,
            stderr=subprocess.PIPE,
            text=True,
            errors="replace",
        )
        print(done.stderr, end="", file=sys.stderr)
        if done.returncode:
            raise SetupError(
                worded("pip could not install xl-ntc: its message is above. {0}", _advice(done.stderr))
            )


def development_environment(extras: Sequence[str] = ()) -> Environment:
    """The checkout's .venv, installed again only when pyproject.toml or the wanted extras changed."""
    environment = Environment(CHECKOUT / ".venv")
    environment.create()
    stamp = environment.folder / _STAMP
    # The path counts too: an editable install points at the folder where it was made.
    source = hashlib.sha256((CHECKOUT / "pyproject.toml").read_bytes() + os.fsencode(CHECKOUT)).hexdigest()
    try:
        recorded = json.loads(stamp.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        recorded = {}
    installed = set(recorded.get("extras", ()))
    if recorded.get("source") != source or not installed.issuperset(extras):
        wanted = sorted(installed.union(extras))
        environment.pip_install("--editable", f".[{','.join(wanted)}]" if wanted else ".")
        stamp.write_text(json.dumps({"source": source, "extras": wanted}), encoding="utf-8")
    return environment
