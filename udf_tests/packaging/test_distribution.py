"""What a user gets from the wheel or from a git URL, away from the checkout.

The libraries already installed are reused, so a separate test checks that they are declared.
"""

import ast
import importlib.metadata
import importlib.util
import os
import re
import shutil
import site
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from pathlib import Path

import pytest

import xl_ntc

ROOT = Path(__file__).resolve().parents[2]
OFFLINE_BUILD = ["--no-build-isolation"] if importlib.util.find_spec("hatchling") else []


def run(*command, cwd):
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(
        command, cwd=cwd, env=variables | {"PYTHONUTF8": "1"}, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def install(requirement, folder):
    """Install into a new environment that borrows this one's libraries; return its scripts folder."""
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": folder, "platbase": folder})
    Path(paths["purelib"], "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    scripts = Path(paths["scripts"])
    options = ["--no-deps", "--ignore-installed", "--no-compile", "--no-cache-dir", *OFFLINE_BUILD]
    run(scripts / "python", "-m", "pip", "install", *options, requirement, cwd=folder)
    location = run(scripts / "python", "-c", "import xl_ntc; print(xl_ntc.__file__)", cwd=folder)
    assert Path(location.strip()).is_relative_to(folder)
    return scripts


def package_files(folder):
    files = (path for path in (folder / "xl_ntc").rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix() for path in files if "__pycache__" not in path.parts}


def expected_files():
    workbooks = (
        path.relative_to(ROOT / "workbooks") for path in (ROOT / "workbooks").rglob("*") if path.is_file()
    )
    shipped = {f"xl_ntc/templates/_shipped/{path.as_posix()}" for path in workbooks}
    return package_files(ROOT) | shipped


@pytest.mark.slow
def test_wheel_holds_the_whole_package_and_runs_the_demo(tmp_path):
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", *OFFLINE_BUILD, "-w", tmp_path, ".", cwd=ROOT)
    (wheel,) = tmp_path.glob("*.whl")
    assert wheel.name.endswith("-py3-none-any.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == expected_files()

    scripts = install(wheel, tmp_path / "ambiente di Niccolò")
    work = tmp_path / "work"
    work.mkdir()
    assert "lucca" in run(scripts / "xl-ntc", "demo", cwd=work).lower()
    written = {path.name.lower() for path in work.rglob("*.xlsx")}
    assert "summary.xlsx" in written
    assert any("lucca" in name for name in written)


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_install_from_a_git_url(tmp_path):
    repository = tmp_path / "repository"
    shutil.copytree(ROOT / "xl_ntc", repository / "xl_ntc", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(ROOT / "workbooks", repository / "workbooks")
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, repository)
    git = [
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]
    for step in (["init"], ["add", "."], ["commit", "-m", "Snapshot"]):
        run(*git, *step, cwd=repository)

    scripts = install(f"git+{repository.as_uri()}", tmp_path / "environment")
    (installed,) = (tmp_path / "environment").rglob("site-packages/xl_ntc")
    assert package_files(installed.parent) == expected_files()
    # On rock at T = 0 the elastic spectrum is ag itself.
    formula = '=NTC_SPECTRUM(0, 0.125, 2.4, 0.3, "A")'
    assert "0.125" in run(scripts / "xl-ntc", "calc", formula, cwd=tmp_path)


def test_every_imported_library_is_a_declared_dependency():
    def normal(name):
        return re.sub(r"[-_.]+", "-", name).lower()

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared = {normal(re.match(r"[\w.-]+", line)[0]) for line in project["dependencies"]}
    # LibreOffice's own Python provides these, and xlwings requires pywin32 on Windows.
    provided = {"com", "uno", "unohelper", "pythoncom", "pywintypes"}
    provided |= {"win32api", "win32com", "win32profile", "win32security"}
    distributions = importlib.metadata.packages_distributions()
    undeclared = set()
    for source in Path(xl_ntc.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(source.read_bytes())):
            if isinstance(node, ast.Import):
                modules = [alias.name for alias in node.names]
            elif isinstance(node, ast.ImportFrom) and not node.level:
                modules = [node.module]
            else:
                continue
            for top in {module.split(".")[0] for module in modules} - sys.stdlib_module_names - provided:
                if top != "xl_ntc" and not declared & {normal(d) for d in distributions.get(top, [])}:
                    undeclared.add(f"{source.relative_to(ROOT)} imports {top}")
    assert not undeclared
