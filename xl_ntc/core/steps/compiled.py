"""Keeps each traced module's code beside Python's own bytecode: rewriting takes longer than a call does."""

import marshal
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.util import MAGIC_NUMBER, cache_from_source, source_hash
from pathlib import Path
from types import CodeType

from xl_ntc.core.steps.glossary import Glossary


@cache
def _rewriters_stamp() -> bytes:
    folder = Path(__file__).parent
    files = ("rewriting.py", "tracer.py", "traced_copy.py")
    return MAGIC_NUMBER + source_hash(b"".join((folder / name).read_bytes() for name in files))


def traced_code(path: str, glossary: Glossary, rewrite: Callable[[bytes], CodeType]) -> CodeType:
    """What ``rewrite`` makes of that source file. Kept code serves only if all that shaped it is the same."""
    source = Path(path).read_bytes()
    setting = ascii((path, sys.flags.optimize, sorted(glossary.methods), sorted(glossary.numerical)))
    stamp = _rewriters_stamp() + source_hash(source + setting.encode())
    file = Path(cache_from_source(path, optimization="traced"))
    with suppress(OSError):
        kept = file.read_bytes()
        body = kept[len(stamp) + 8 :]
        if kept.startswith(stamp + source_hash(body)):
            code: CodeType = marshal.loads(body)
            return code
    code = rewrite(source)
    if not sys.dont_write_bytecode:
        _keep(file, stamp, marshal.dumps(code))
    return code


def _keep(file: Path, stamp: bytes, body: bytes) -> None:
    partial = file.with_name(f"{file.name}.{os.getpid()}")
    with suppress(OSError):  # the package may be read-only
        try:
            partial.write_bytes(stamp + source_hash(body) + body)
            partial.replace(file)
        finally:
            partial.unlink(missing_ok=True)
