"""The kit passes typed tables to the arguments that are read by columns."""

import pytest

from xl_ntc.analysis.frames.node_results import frame_reactions
from xl_ntc.batch import calculate
from xl_ntc.core import Number
from xl_ntc.templates.kit import total
from xl_ntc.templates.kit.book import Book


def test_typed_tables_with_spare_rows_reach_the_frame_solver():
    book = Book("sample", "en", "Beam", (2018,))
    sheet = book.root.sheet("Beam", "Beam")
    nodes = sheet.table("nodes", 4, [(1, 0, "pinned"), ("B", 5, "roller")])
    for key, kind in (("id", str), ("x", Number("m")), ("support", str)):
        nodes.input(key, "Node", kind)
    members = sheet.table("members", 3, [("M", 1, "B", "IPE300", "S275")])
    for key in ("id", "i", "j", "section", "material"):
        members.input(key, "Member", str)
    floors = sheet.table("floors", 2, required=False)
    floors.input("id", "Floor", str)
    loads = {"case": "G", "member": "M", "Fz": sheet.input("force", "Force", Number("kN"), -10), "at": 1}
    call = sheet.call("supports", frame_reactions, nodes=nodes, members=members, loads=loads, floors=floors)
    reactions = call.table(4)
    shown = sheet.table("reactions", reactions.rows, out=True)
    sheet.value("sum", "Sum", total(shown.column("Fz", "Reaction", reactions.column("Fz"))), out=True)
    found = calculate(book.to_bytes(), {}).outputs
    assert found["sum"] == pytest.approx(10)
    assert [row[0] for row in found["reactions"][1:3]] == pytest.approx([8, 2])
