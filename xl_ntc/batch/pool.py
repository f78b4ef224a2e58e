"""Spreads cases over processes. They only calculate: every file is written by the parent."""

import gc
import multiprocessing
import os
import signal
import sys
import time
from collections.abc import Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import wait
from types import ModuleType
from typing import Any

from xl_ntc.batch.case import Case
from xl_ntc.batch.errors import FileError
from xl_ntc.batch.worker import Job, Outcome, Worker

_MAX_DEFAULT_PROCESSES = 8
_START_SECONDS = 1.5
_CHUNK_SECONDS = 0.2
_MAX_CHUNK = 50
_THREAD_VARIABLES = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")


def default_processes() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MAX_DEFAULT_PROCESSES)


def is_worth_a_pool(cases: int, seconds_each: float, loading: float, processes: int) -> bool:
    """Each process must start, and read and load the workbook, which takes about twice the loading."""
    saved = cases * seconds_each * (1 - 1 / processes)
    return cases > processes and saved > _START_SECONDS + 2 * loading


def outcomes(
    job: Job, cases: Sequence[Case], processes: int | None
) -> Generator[tuple[Case, Outcome], None, None]:
    """Each case's outcome, in any order. Unless ``processes`` is given, a short batch starts no pool."""
    done, seconds = 0, _CHUNK_SECONDS
    count = min(processes or default_processes(), len(cases))
    if processes is None or count == 1:
        worker, spent, timed, loading = Worker(job), 0.0, 0, 0.0
        for case in cases:
            start = time.perf_counter()
            outcome = worker.run(case)
            if loading:
                spent += time.perf_counter() - start
                timed += 1
            elif not case.problems:  # the first calculation also loads the workbook
                loading = time.perf_counter() - start
            yield case, outcome
            done += 1
            seconds = spent / max(timed, 1)
            if is_worth_a_pool(len(cases) - done, seconds, loading, count):
                break
        del worker
    if done < len(cases):
        yield from _in_pool(job, cases[done:], count, seconds)


def _serve(connection: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(EOFError, OSError):  # the parent has finished, or was killed
        worker = Worker(connection.recv())
        while True:
            cases, start = connection.recv(), time.perf_counter()
            results = [worker.run(case) for case in cases]
            connection.send((results, (time.perf_counter() - start) / len(cases)))
            if not gc.get_freeze_count():  # the loaded workbook need not be searched for garbage again
                gc.collect()
                gc.freeze()


@contextmanager
def _settings_for_children() -> Iterator[None]:
    """One numerical thread each, and no Ctrl-C while they start: the parent alone answers it.

    They are not told of the main module either, or each would run the caller's script again.
    """
    main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    added = [name for name in _THREAD_VARIABLES if name not in os.environ]
    os.environ.update(dict.fromkeys(added, "1"))
    if sys.platform != "win32":
        resource_tracker.ensure_running()  # starting it would unblock the signal
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        sys.modules["__main__"] = main
        for name in added:
            del os.environ[name]
        if sys.platform != "win32":
            signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGINT})


def _in_pool(job: Job, cases: Sequence[Case], count: int, seconds: float) -> Iterator[tuple[Case, Outcome]]:
    context = multiprocessing.get_context("spawn")
    children: dict[Any, Any] = {}
    busy: dict[Any, Sequence[Case]] = {}
    sent = 0

    def feed(connection: Any, seconds_each: float) -> None:
        nonlocal sent
        size = min(_CHUNK_SECONDS / max(seconds_each, 1e-6), _MAX_CHUNK, (len(cases) - sent) / count)
        if chunk := cases[sent : sent + max(1, int(size))]:
            sent += len(chunk)
            busy[connection] = chunk
            connection.send(chunk)

    try:
        with _settings_for_children():
            for _ in range(count):
                ours, theirs = context.Pipe()
                child = context.Process(target=_serve, args=(theirs,), daemon=True)
                child.start()
                children[ours] = child
                theirs.close()
        for connection in children:
            connection.send(job)
            feed(connection, seconds)
        while busy:
            ready: list[Any] = wait(list(busy), timeout=0.5)  # Windows sees Ctrl-C only between waits
            for connection in ready:
                results, seconds = connection.recv()
                chunk = busy.pop(connection)
                feed(connection, seconds)
                yield from zip(chunk, results, strict=True)
    except (EOFError, OSError):
        raise FileError(
            "a calculating process stopped, perhaps for lack of memory; "
            "run the command again, with a lower --jobs, to go on from here"
        ) from None
    finally:
        for connection, child in children.items():
            child.terminate()
            connection.close()
        for child in children.values():
            child.join()
