import re

import pytest

from udf_tests.function_reference import DOCS, pages
from udf_tests.reference import ROOT
from xl_ntc import templates
from xl_ntc.cli import main

# The pages that do not have their template's name.
_PAGES = {
    "seismic": "site",
    "rc-section": "concrete-sections",
    "rc-wall": "concrete-walls",
    "rc-frame": "concrete-frames",
    "frame": "frames",
    "floor": "floors",
    "stair": "floors",
    "retaining-wall": "retaining-walls",
}


def test_the_function_reference_is_current():
    """If this fails, run: python -m udf_tests.regenerate"""
    assert [path.name for path, text in pages().items() if path.read_text(encoding="utf-8") != text] == []


def test_links_lead_somewhere():
    broken = [
        (page.name, target)
        for page in [ROOT / "README.md", *DOCS.rglob("*.md")]
        for target in re.findall(r"\]\((?!https?:)([\w./-]+\.\w+)[#)]", page.read_text(encoding="utf-8"))
        if not (page.parent / target).exists()
    ]
    assert broken == []


def test_the_formulas_of_the_italian_guide_give_what_it_says(capsys):
    guide = (DOCS / "guida-rapida.md").read_text(encoding="utf-8")
    examples = re.findall(r"`(=.+)` \| ([\d,]+) \|", guide)
    assert len(examples) > 5
    for formula, printed in examples:
        with pytest.raises(SystemExit):
            main(["calc", formula])
        value = float(capsys.readouterr().out.replace(",", "."))
        assert f"{value:.{len(printed.partition(',')[2])}f}" == printed.replace(",", "."), formula


@pytest.mark.parametrize(
    "page", ["README.md", "docs/getting-started.md", "docs/guida-rapida.md", "docs/figures.md"]
)
def test_a_list_of_templates_has_them_all(page):
    text = (ROOT / page).read_text(encoding="utf-8")
    rows = "".join(line for line in text.splitlines() if line.startswith("|"))
    assert [name for name in templates.names() if f"`{name}`" not in rows] == []


def test_every_templates_page_has_a_table_of_what_is_checked():
    for page in (_PAGES.get(name, name) for name in templates.names()):
        text = (DOCS / f"{page}.md").read_text(encoding="utf-8")
        assert re.search(r"^\| (Requirement|Action) \| Clause \|", text, re.MULTILINE), page
