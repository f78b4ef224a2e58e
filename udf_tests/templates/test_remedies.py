"""What a failed check says would help."""

import pytest

from udf_tests.templates.built import book
from xl_ntc import templates
from xl_ntc.catalog import function_names
from xl_ntc.templates.kit.remedies import listed


def checks_that_can_fail(name):
    records = (record for page in book(name).pages for record in page.checks if not record.repeats)
    return {each.key: each.check for each in records if (each.members or each).check.origins}


@pytest.mark.parametrize("name", templates.names())
def test_every_check_that_can_fail_has_a_remedy(name):
    """If this fails, add to the template's remedies.toml, or pass `remedy` to `compare`."""
    assert [key for key, check in checks_that_can_fail(name).items() if not check.remedy] == []


def test_remedies_are_listed_only_for_functions_that_exist():
    assert {function for function, _ in listed()} <= set(function_names())


@pytest.mark.parametrize(
    ("name", "key", "words"),
    [
        ("rc-wall", "tension", "horizontal bars"),
        ("rc-wall", "sliding", "inclined bars"),
        ("foundations", "sliding", "heavier"),
        ("foundations", "bearing", "footing"),
        ("connections", "group_plate", "thicker plates"),
        ("connections", "group_welds", "throat"),
    ],
)
def test_checks_with_like_labels_each_have_their_own(name, key, words):
    assert words in checks_that_can_fail(name)[key].remedy
