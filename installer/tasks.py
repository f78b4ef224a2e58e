"""The commands of run.py."""

import os
import subprocess
import sys
from collections.abc import Callable

from environments import CHECKOUT, SetupError, development_environment
from user_copy import install, uninstall
from wording import worded


def demo(arguments: list[str]) -> int:
    """Fill the seismic workbook for several buildings and print the results."""
    python = development_environment().python
    # Before 3.13, Python on Windows misreads accents in the path file of an editable install.
    variables = {**os.environ, "PYTHONPATH": str(CHECKOUT)}
    return subprocess.run([python, "-P", "-m", "xl_ntc", "demo", *arguments], env=variables).returncode


def test(arguments: list[str]) -> int:
    """Run all but the slow tests, on all cores. Further arguments go to pytest: `-m slow` runs those."""
    python = development_environment(["test"]).python
    options = ["-n", "auto", "--dist=loadgroup", "-m", "not slow"]
    return subprocess.run([python, "-m", "pytest", *options, *arguments], cwd=CHECKOUT).returncode


def develop(arguments: list[str]) -> int:
    """Make .venv with the test and lint tools."""
    if arguments:
        raise SetupError(worded("{0} takes no arguments, and got: {1}", "develop", " ".join(arguments)))
    print(worded("Ready: {0}", development_environment(["lint", "test"]).python))
    return 0


_TASKS: dict[str, Callable[[list[str]], int]] = {
    task.__name__: task for task in (demo, test, develop, install, uninstall)
}


def _usage() -> str:
    lines = [f"  {name:<10} {worded(task.__doc__ or '')}" for name, task in _TASKS.items()]
    return "\n".join([worded("usage: python installer/run.py COMMAND [ARGUMENTS]"), "", *lines])


def main(arguments: list[str]) -> int:
    if arguments[:1] in (["-h"], ["--help"]):
        print(_usage())
        return 0
    if not arguments or arguments[0] not in _TASKS:
        print(_usage(), file=sys.stderr)
        return 2
    try:
        return _TASKS[arguments[0]](arguments[1:])
    except (SetupError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
