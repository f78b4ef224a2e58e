"""``install``, ``uninstall`` and ``doctor``: the functions in Excel and LibreOffice Calc."""

import platform
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Protocol

import typer

from xl_ntc import datastore
from xl_ntc.cli._output import complain, say
from xl_ntc.core.errors import InputError
from xl_ntc.core.translation import translated
from xl_ntc.core.version import VERSION

_NO_SPREADSHEET = (
    "Found neither Excel for Windows nor LibreOffice. The other commands work without them; "
    "to type formulas, install one and run `xl-ntc install`."
)
_REPORT = Path("xl-ntc-report.txt")
_REFUSALS = (InputError, OSError, RuntimeError)

Findings = list[tuple[bool, str]]


class Host(Protocol):
    def is_present(self) -> bool: ...
    def install(self) -> list[str]: ...
    def uninstall(self) -> list[str]: ...
    def diagnose(self) -> Findings: ...


def _hosts() -> dict[str, Host]:
    from xl_ntc.hosts import libreoffice
    from xl_ntc.hosts.excel import installation

    return {"Excel": installation, "LibreOffice": libreoffice}


def _present_hosts() -> dict[str, Host]:
    return {name: host for name, host in _hosts().items() if host.is_present()}


def _attempt(name: str, step: Callable[[], list[str]]) -> list[str] | None:
    """Print a step's lines, or its refusal: one spreadsheet's failure does not stop the other."""
    try:
        lines = step()
    except _REFUSALS as error:
        complain(f"error: {_about(name, error)}")
        return None
    for line in lines:
        say(line)
    return lines


def _about(name: str, error: Exception) -> str:
    return f"{name}: {str(error).removeprefix(f'{name}: ')}"


def install(
    no_data: Annotated[bool, typer.Option("--no-data", help="Do not download the hazard grid.")] = False,
) -> None:
    """Add the functions to Excel and LibreOffice Calc, for this user."""
    outcomes = [_attempt(name, host.install) for name, host in _present_hosts().items()]
    if not no_data:
        _fetch_grid()
    if not outcomes:
        complain(_NO_SPREADSHEET)
    if not outcomes or None in outcomes:
        raise typer.Exit(1)


def _fetch_grid() -> None:
    if not datastore.grid_status().installed:
        say("Downloading the hazard grid...")
    try:
        say(f"Data: {datastore.fetch_grid().message}.")
    except (InputError, OSError) as error:
        later = "" if "xl-ntc data fetch" in str(error) else "\nRun `xl-ntc data fetch` later."
        complain(f"warning: {error}{later}\nOnly the functions that look a site up need the grid.")


def uninstall() -> None:
    """Remove the functions from Excel and LibreOffice Calc. Workbooks and the hazard grid stay."""
    outcomes = [_attempt(name, host.uninstall) for name, host in _hosts().items()]
    if None in outcomes:
        raise typer.Exit(1)
    if not any(outcomes):
        say("Nothing to remove.")
    if (grid := datastore.grid_status()).installed:
        say(f"The hazard grid stays in {grid.path.parent}")


def doctor(
    excel: Annotated[
        bool,
        typer.Option(
            "--excel",
            help=f"Also calculate every function and a template in real Excel, and write {_REPORT}.",
        ),
    ] = False,
) -> None:
    """Check the installation. The exit status is 1 if something needs mending."""
    log = _Log()
    log.add(
        f"xl-ntc {VERSION} on Python {platform.python_version()} ({sys.executable}), {platform.platform()}"
    )
    hosts = _present_hosts()
    checks: dict[str, Callable[[], Findings]] = {"Batch": _check_batch}
    checks |= {name: host.diagnose for name, host in hosts.items()}
    passed = {name: log.check(name, check) for name, check in checks.items()}
    if excel:
        passed["real Excel"] = log.check("Excel", lambda: _check_real_excel(passed.get("Excel")))
    if not hosts:
        log.add(_NO_SPREADSHEET, "note")
    grid = datastore.grid_status()
    log.add(f"Data: {grid.message}", "ok" if grid.installed else "note")
    if excel and "Excel" in hosts:
        say(f"\nWrote {log.save()}\nPlease send it to us, whatever it says. It holds no data of yours.")
    if not all(passed.values()):
        raise typer.Exit(1)


class _Log:
    """Prints each line as it comes, and keeps it for the report."""

    def __init__(self) -> None:
        self._lines: list[str] = []

    def add(self, text: str, status: str = "") -> None:
        self._lines.append(f"{status:<5} {translated(text)}" if status else translated(text))
        print(self._lines[-1], flush=True)

    def check(self, name: str, check: Callable[[], Findings]) -> bool:
        try:
            findings = check()
        except Exception as error:  # a broken library or COM call is just what doctor is here to report
            findings = [
                (False, _about(name, error) if isinstance(error, _REFUSALS) else f"{name}: {error!r}")
            ]
        for ok, text in findings:
            self.add(text, "ok" if ok else "FAIL")
        return all(ok for ok, _ in findings)

    def save(self) -> Path:
        """Without the user's name. A console often starts in a system folder, which takes no file."""
        from xl_ntc.batch import files

        text = re.sub(
            re.escape(str(Path.home())), "%USERPROFILE%", "\n".join(self._lines), flags=re.IGNORECASE
        )
        content, path = f"{text}\n".encode("utf-8-sig", "replace"), _REPORT.absolute()
        try:
            files.write_file(path, content)
        except InputError:
            files.write_file(path := Path.home() / _REPORT, content)
        return path


def _check_batch() -> Findings:
    from xl_ntc import batch, templates
    from xl_ntc.catalog import all_functions

    problems = batch.calculate(templates.build("seismic")).problems
    if problems:
        return [(False, f"Batch: the seismic template does not calculate: {problems[0]}")]
    return [(True, f"Batch: {len(all_functions())} functions load, and the seismic template calculates.")]


def _check_real_excel(add_in_is_sound: bool | None) -> Findings:
    if add_in_is_sound is None:
        return [(False, "Excel: --excel needs Excel for Windows, and none was found.")]
    if not add_in_is_sound:
        return [(False, "Excel: not started; mend the failures above first.")]
    from xl_ntc.hosts.excel.self_check import check_in_excel

    return check_in_excel()


def register(app: typer.Typer) -> None:
    for command in (install, uninstall, doctor):
        app.command()(command)
