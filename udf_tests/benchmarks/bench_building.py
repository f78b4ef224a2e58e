"""The template building beside release 0.1.0's: a cold start of two commands, and an edit in Calc.

Run as a module, it takes the names of some of its parts: new, recalc, calc.
"""

import json
import math
import os
import resource
import statistics
import subprocess
import sys
import tempfile
from contextlib import ExitStack, suppress
from pathlib import Path

ROUNDS = 5
PARTS = ("new", "recalc", "calc")


def python(tree, *arguments):
    """The command and the environment that run the package of ``tree``, with today's tests."""
    path = os.pathsep.join([str(tree), str(Path(__file__).parents[2])])
    env = {**os.environ, "PYTHONPATH": path, "PYTHONDONTWRITEBYTECODE": ""}
    return {"args": [sys.executable, "-P", *map(str, arguments)], "env": env}


def cpu_seconds(tree, *words):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(**python(tree, "-m", "xl_ntc", *words, "--overwrite"), capture_output=True)
    assert done.stdout.startswith(b"Wrote"), done.stderr
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def cold(commands, rounds=ROUNDS):
    """Median CPU seconds of each tree's command. They take turns."""
    times = [[cpu_seconds(tree, *words) for tree, words in commands.items()] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def serve_edits(file):
    """In a process of its own: for each line read, change the soil, and print the seconds and the result."""
    from udf_tests.hosts.libreoffice.session import session

    with tempfile.TemporaryDirectory() as folder, session(Path(folder)) as calc:
        calc.ask("load", Path(file).as_uri())
        for line in sys.stdin:
            print(*calc.ask("change", "in_soil", line.strip(), "out_wall_crushing_ratio"), flush=True)


def edits(files):
    """Median seconds of each tree's edit. Each is to a new soil, for which no reply is remembered."""
    from xl_ntc.batch.xlsx.book import Book

    book = Book(next(iter(files.values())).read_bytes())
    own = book.constant(book.area("in_soil").first)
    with ExitStack() as stack:
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        sessions = [
            stack.enter_context(subprocess.Popen(**python(tree, __file__, file), **pipes))
            for tree, file in files.items()
        ]
        times, results = [], set()
        for soil in own * 2 + "ABCDE".replace(own, ""):  # the first two start the functions
            answers = []
            for each in sessions:
                print(soil, file=each.stdin, flush=True)
                answers.append([float(word) for word in each.stdout.readline().split()])
            seconds, found = zip(*answers, strict=True)
            assert math.isclose(*found, rel_tol=1e-6)
            times.append(seconds)
            results.add(round(found[0], 6))
    assert len(results) > 2
    return [statistics.median(column) for column in zip(*times[2:], strict=True)]


def filled_in(empty):
    """The tutorial's job, with those of its inputs that this workbook has. 0.1.0 keeps its sample's rest."""
    from xl_ntc import InputError
    from xl_ntc.batch import Calculator

    calculator, cells = Calculator(empty), {}
    for key, value in json.loads(
        (Path(__file__).parents[1] / "data/tutorial.json").read_text("utf-8")
    ).items():
        with suppress(InputError):
            cells |= calculator.model.inputs.own_cells({key: value})
    return calculator.calculate_cells(cells).to_bytes()


def on_another_soil(content):
    """The workbook with one input changed and its old results, many of which recalc must replace."""
    from xl_ntc.batch.calculation import Model

    model = Model(content)
    cells, results = model.inputs.own_cells({"soil": "D"}), {name: {} for name in model.book.sheets}
    return model.writer.write(cells, results, model.book.stored, values_only=False)


def main(parts=PARTS):
    from udf_tests.benchmarks.released_code import released_tree
    from udf_tests.benchmarks.timing import report
    from udf_tests.reference import ROOT
    from xl_ntc import templates
    from xl_ntc.batch import calculate
    from xl_ntc.hosts.libreoffice import is_present

    def beside(what, seconds, target):
        report(what, seconds[0], target, ("0.1.0", seconds[1]))

    def written(name, contents):
        files = {ROOT: folder / f"{name} today.xlsx", released: folder / f"{name} released.xlsx"}
        for file, content in zip(files.values(), contents, strict=True):
            file.write_bytes(content)
        return files

    with released_tree() as released, tempfile.TemporaryDirectory() as name:
        folder, trees = Path(name), (ROOT, released)
        copy = folder / "copy.xlsx"
        for tree in trees:  # so that no command pays for compiling
            subprocess.run(**python(tree, "-m", "compileall", "-q", Path(tree, "xl_ntc")), check=True)
        new = dict.fromkeys(trees, ("new", "building", "-o", copy))
        if "new" in parts:
            beside("new building, CPU", cold(new, 3), 0.15)
            english = {tree: (*words, "--lang", "en") for tree, words in new.items()}
            beside("new building --lang en, which is built and not copied, CPU", cold(english, 1), 1)
        cpu_seconds(released, *new[released])
        old = copy.read_bytes()
        sample = [calculate(templates.build("building")).to_bytes(), old]
        job = [filled_in(templates.build("building", blank=True)), filled_in(old)]
        if "recalc" in parts:
            for what, contents in (
                ("the sample", sample),
                ("a job on a new soil", map(on_another_soil, job)),
            ):
                commands = {
                    tree: ("recalc", file, "-o", copy) for tree, file in written("r", contents).items()
                }
                beside(f"recalc of {what}, CPU", cold(commands), 0.33)
        if "calc" in parts and not is_present():
            print("Calc skipped: LibreOffice is not installed")
        elif "calc" in parts:
            for what, contents in (("the sample", sample), ("a job", job)):
                beside(f"A change of soil in Calc, in {what}", edits(written("c", contents)), 0.33)


if __name__ == "__main__":
    if __package__:
        main(sys.argv[1:] or PARTS)
    else:
        serve_edits(sys.argv[1])
