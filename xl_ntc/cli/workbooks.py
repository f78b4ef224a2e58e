"""``new`` and ``recalc``: one workbook at a time."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from xl_ntc.cli._options import Language, Overwrite, Pdf, TemplateLanguage, ValuesOnly
from xl_ntc.cli._output import print_table, say
from xl_ntc.cli._recalc import calculate_into, check_suffix, recalculate
from xl_ntc.core.language import user_language


def new(
    template: Annotated[str | None, typer.Argument(help="The template. Leave it out to list them.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The file to write. Default: TEMPLATE.xlsx.")
    ] = None,
    lang: TemplateLanguage = Language.it,
    overwrite: Overwrite = False,
    blank: Annotated[
        bool,
        typer.Option("--blank", help="Leave out the sample, and keep only the code's own defaults."),
    ] = False,
) -> None:
    """Write a template workbook, filled with its example or blank."""
    from xl_ntc import templates
    from xl_ntc.batch import files

    if template is None:
        _list_templates(templates.names())
        return
    ready = None if blank else templates.shipped(template.casefold(), lang.value)
    data = ready or _built(template, lang.value, blank=blank)
    output = output or Path(f"{template.casefold()}.xlsx")
    check_suffix(output, ".xlsx")
    files.check_target(output, overwrite=overwrite)
    if ready:
        files.make_folder(output.parent)
        files.write_file(output, ready)
        say(f"Wrote {output}")
    elif blank:
        from xl_ntc.batch import calculate

        calculated = calculate(data)
        files.make_folder(output.parent)
        files.write_file(output, calculated.to_bytes())
        say(f"Wrote {output}")
        say("Its first sheet lists the inputs to give.")
    else:
        raise typer.Exit(calculate_into(output, data, template, values_only=False))


def recalc(
    file: Annotated[Path, typer.Argument(help="The workbook to calculate. It is never changed.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="The file to write.")],
    values_only: ValuesOnly = False,
    pdf: Pdf = False,
    overwrite: Overwrite = False,
) -> None:
    """Calculate a workbook without Excel, and save a copy."""
    raise typer.Exit(recalculate(file, output, values_only=values_only, pdf=pdf, overwrite=overwrite))


def _list_templates(names: list[str]) -> None:
    """A program that reads the list gets the names alone."""
    if not sys.stdout.isatty():
        print("\n".join(names))
        return
    from xl_ntc.report.account import subject_of

    print_table([(name, subject_of(name, user_language())) for name in names])


def _built(template: str, language: str, *, blank: bool) -> bytes:
    from xl_ntc.batch.run import template_bytes

    return template_bytes(template, language, blank=blank)


def register(app: typer.Typer) -> None:
    app.command()(new)
    app.command()(recalc)
