"""Keeps the catalogue in step with the source: ``python -m udf_tests.translations``.

It adds an empty entry for each text that has no Italian, drops the entries that nothing uses, and lists
what is left to translate. Any other .po file beside the catalogue is merged into it, and removed.
Given the names of templates, it changes nothing, and lists what they and the rest of the source lack.
"""

import ast
import json
import sys
from functools import cache

from udf_tests import source_messages
from udf_tests.figures import words as figure_words
from udf_tests.report.texts import reasons
from udf_tests.templates.built import book
from xl_ntc import templates
from xl_ntc.catalog import all_functions
from xl_ntc.cli import _help, demo
from xl_ntc.cli._app import build_app
from xl_ntc.core.function_help import help_texts
from xl_ntc.core.language import (
    CATALOGUE,
    CONTEXT_MARK,
    catalogue_files,
    english,
    in_context,
    italian,
    read_entries,
)
from xl_ntc.core.translation import MESSAGE
from xl_ntc.hosts import macro_texts

# The working and the report look their own strings up, and their tests find the entries that they lack.
OWN_CONTEXTS = ("working", "report", "report symbol")
HEADER = """\
# Italian for xl-ntc. Each msgid is the English source text. Update: python -m udf_tests.translations
# With no context: a template's label, in which "M_Rd" prints with a subscript, or a paragraph of help.
# "message": an error, a note or a line of output; {0}, {1}... stand for its values, and may change places.
# "macro": a piece of a message of the VBA or Basic code. Keep the spaces at its ends.
msgid ""
msgstr ""
"Language: it\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"""


def missing(name):
    return sorted(book(name).canvas.text.missing)


def of_template(name):
    text = book(name).canvas.text
    return text.used | text.missing


def of_functions():
    return {text for function in all_functions() for text in help_texts(function)}


def of_commands():
    from typer.main import get_command

    commands = list(_help.commands(get_command(build_app())))
    helps = [each.help or "" for command in commands for each in (command, *command.params)]
    paragraphs = {" ".join(part.split()) for text in helps for part in text.split("\n\n") if part}
    headings = {*demo._SEISMIC_COLUMNS.values(), *demo._BUILDING_COLUMNS.values()}
    return (
        paragraphs
        | {*_help.FIXED_WORDS, _help.HELP_OPTION}
        | {each for each in headings if each.islower() and each.isalpha() and len(each) > 1}
    )


def of_macros():
    files = [
        path for suffix in ("bas", "cls") for path in (source_messages.SOURCE / "hosts").rglob(f"*.{suffix}")
    ]
    return {text for path in files for text in macro_texts.texts_of(path.read_text(encoding="utf-8"))}


def of_installer():
    """What it passes to ``worded``, and the summaries of its commands."""
    paths = (source_messages.SOURCE.parent / "installer").glob("*.py")
    nodes = [node for path in paths for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]
    calls = (
        node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "worded"
    )
    texts = {call.args[0].value for call in calls if isinstance(call.args[0], ast.Constant)}
    commands = ("demo", "test", "develop", "install", "uninstall")
    texts |= {
        ast.get_docstring(node)
        for node in nodes
        if isinstance(node, ast.FunctionDef) and node.name in commands
    }
    return {in_context("installer", text) for text in texts}


@cache
def outside_templates():
    """Every text that needs an entry, but for what the templates print."""
    messages = {in_context(MESSAGE, text) for text in source_messages.messages()}
    helps = source_messages.literal_help() | of_functions() | of_commands() | of_macros()
    return messages | helps | of_installer() | figure_words.texts()


def of_own_contexts():
    strings = source_messages.strings() | set(reasons())
    return {
        key
        for key in italian()
        if (context := key.partition(CONTEXT_MARK)[0]) in OWN_CONTEXTS
        and (english(key) in strings or context == "report symbol")  # those are parts of variables' names
    }


def wanted():
    blank = templates.compose("seismic", blank=True)
    blank.to_bytes()  # for the few texts that only a blank workbook has
    return (
        blank.canvas.text.used
        | outside_templates()
        | of_own_contexts()
        | {text for name in templates.names() for text in of_template(name)}
    )


def entry(text, translation):
    *context, source = (json.dumps(part, ensure_ascii=False) for part in text.split(CONTEXT_MARK))
    lines = [*(f"msgctxt {each}" for each in context), f"msgid {source}"]
    return "\n".join([*lines, f"msgstr {json.dumps(translation, ensure_ascii=False)}\n"])


def catalogue_text(entries):
    order = sorted(entries, key=lambda text: (text.rpartition(CONTEXT_MARK)[0], english(text)))
    return "\n".join([HEADER, *(entry(text, entries[text]) for text in order)])


def list_missing(names):
    unknown = [name for name in names if name not in templates.names()]
    if unknown:
        print(f"There is no template {', '.join(unknown)}, so only the rest of the source is listed.")
    texts = outside_templates().union(*(missing(name) for name in names if name not in unknown))
    empty = sorted(text for text in texts if not italian().get(text))
    print(*(entry(text, "") for text in empty), sep="\n")
    return 1 if empty else 0


def main():
    files, known = catalogue_files(), italian()
    entries = {text: known.get(text, "") for text in wanted()}
    dropped = {text for path in files for text, _ in read_entries(path)} - set(entries)
    CATALOGUE.write_text(catalogue_text(entries), encoding="utf-8", newline="\n")
    for path in files[1:]:
        path.unlink()
    empty = sorted(text for text, translation in entries.items() if not translation)
    print(*(entry(text, "") for text in empty), sep="\n")
    print(f"{CATALOGUE.name}: {len(entries)} entries, {len(dropped)} dropped, {len(empty)} to translate.")
    return 1 if empty else 0


if __name__ == "__main__":
    sys.exit(list_missing(sys.argv[1:]) if sys.argv[1:] else main())
