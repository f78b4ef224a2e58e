"""`install`, `uninstall` and `doctor`, with a stand-in for LibreOffice and nowhere to download from."""

from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import pytest

from xl_ntc import datastore
from xl_ntc.cli import main, setup
from xl_ntc.datastore import download
from xl_ntc.hosts.excel import addin, installation, self_check


@pytest.fixture(autouse=True)
def calc(windows_profile, tmp_path, monkeypatch):
    stand_in = mock.Mock(spec=["is_present", "install", "uninstall", "diagnose"])
    stand_in.is_present.return_value = True
    stand_in.install.return_value = ["LibreOffice: installed."]
    stand_in.uninstall.return_value = []
    stand_in.diagnose.return_value = [(True, "LibreOffice: fine.")]
    hosts = setup._hosts() | {"LibreOffice": stand_in}
    monkeypatch.setattr(setup, "_hosts", lambda: hosts)
    monkeypatch.setattr(download, "COPIES", ())
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XL_NTC_DATA", str(tmp_path / "data"))
    monkeypatch.setattr(addin, "build", lambda python: python.command.encode())
    monkeypatch.setattr(installation, "_probe_server", lambda _: (True, "Excel: server."))
    return stand_in


@pytest.fixture
def run(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main(arguments)
        printed = capsys.readouterr()
        return SimpleNamespace(status=stopped.value.code, out=printed.out, err=printed.err)

    return run


def test_install_then_doctor_then_uninstall(run):
    before = run("doctor")
    assert before.status == 1
    assert "FAIL  Excel: the add-in is not installed" in before.out

    installed = run("install")
    assert installed.status == 0
    assert str(installation.addin_path()) in installed.out
    assert "LibreOffice: installed." in installed.out
    assert installed.err.startswith("warning: the hazard grid could not be downloaded")
    assert "`xl-ntc data fetch`" in installed.err

    after = run("doctor")
    assert after.status == 0
    assert "ok    Batch: " in after.out
    assert "ok    LibreOffice: fine." in after.out
    assert "note  Data: " in after.out

    assert "removed" in run("uninstall").out
    assert not installation.addin_path().exists()
    assert run("uninstall").out == "Nothing to remove.\n"


def test_install_fetches_the_grid_unless_told_not_to(run, monkeypatch, tmp_path):
    fetch = mock.Mock(return_value=datastore.GridStatus(True, tmp_path, "the grid is here"))
    monkeypatch.setattr(datastore, "fetch_grid", fetch)
    assert run("install", "--no-data").status == 0
    fetch.assert_not_called()
    assert "Data: the grid is here." in run("install").out
    fetch.side_effect = PermissionError("the folder is read-only")
    failed = run("install")
    assert failed.status == 0
    assert "read-only\nRun `xl-ntc data fetch` later." in failed.err


@pytest.mark.parametrize("command", ["install", "uninstall"])
def test_one_spreadsheets_refusal_does_not_stop_the_other(run, calc, monkeypatch, command):
    monkeypatch.setattr(
        installation, command, mock.Mock(side_effect=installation.InstallError("Close Excel"))
    )
    done = run(command)
    assert done.status == 1
    assert "error: Excel: Close Excel" in done.err
    getattr(calc, command).assert_called_once()


def test_without_a_spreadsheet_install_fails_and_doctor_only_notes_it(run, calc, monkeypatch):
    monkeypatch.setattr(installation, "on_windows", lambda: False)
    calc.is_present.return_value = False
    done = run("install", "--no-data")
    assert (done.status, done.out) == (1, "")
    assert "neither Excel for Windows nor LibreOffice" in done.err
    assert run("doctor").status == 0
    asked = run("doctor", "--excel")
    assert asked.status == 1
    assert "needs Excel for Windows" in asked.out


def test_doctor_starts_excel_only_for_a_sound_add_in_and_reports_its_failure(run, monkeypatch):
    check = mock.Mock(return_value=[(True, "Excel: all agree.")])
    monkeypatch.setattr(self_check, "check_in_excel", check)
    monkeypatch.setattr(setup, "_check_batch", list)
    assert "mend the failures above" in run("doctor", "--excel").out
    check.assert_not_called()
    run("install", "--no-data")
    assert run("doctor", "--excel").status == 0
    check.side_effect = AttributeError("Excel.Application.Workbooks")
    crashed = run("doctor", "--excel")
    assert crashed.status == 1
    assert "FAIL  Excel: AttributeError('Excel.Application.Workbooks')" in crashed.out


def test_the_report_holds_what_was_printed_without_the_users_name(
    run, monkeypatch, tmp_path, windows_profile
):
    monkeypatch.setattr(Path, "home", lambda: windows_profile.parent)
    monkeypatch.setattr(self_check, "check_in_excel", lambda: [(False, "Excel: B4 gives 1 instead of 2")])
    monkeypatch.setattr(setup, "_check_batch", list)
    run("install", "--no-data")
    run("doctor")
    assert not (tmp_path / "xl-ntc-report.txt").exists()
    assert f"Wrote {tmp_path / 'xl-ntc-report.txt'}" in run("doctor", "--excel").out
    report = (tmp_path / "xl-ntc-report.txt").read_text("utf-8-sig")
    assert "FAIL  Excel: B4 gives 1 instead of 2" in report
    assert "%USERPROFILE%" in report
    assert "Rossi" not in report
    monkeypatch.setenv("XL_NTC_LANG", "it")
    run("doctor", "--excel")
    assert "reticolo di riferimento" in (tmp_path / "xl-ntc-report.txt").read_text("utf-8-sig")
