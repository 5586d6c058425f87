"""Text that is pasted into the editor's table."""

import random
from contextlib import suppress
from dataclasses import replace

import pytest
from test_files_damaged import SCRAPS
from test_files_spreadsheets import read
from test_tables import optima

from incmax_core import IncMaxError
from incmax_instances import files
from incmax_instances.files import LAYOUTS, NeedsOption, Paste

THOUSANDS = "Item\tWeight\tValue\tCapacity\nlaptop\t3\t1,200\t6\ncamera\t2\t950\t\nwatch\t1\t2,500\t\nbook\t2\t40\t\n"


def empty(layout):
    return replace(files.template(layout), rows=())


def instance(sheet, patch):
    rows = tuple(tuple(row.get(column, "") for column in sheet.columns) for row in patch.rows)
    return files.from_sheet(replace(sheet, rows=rows, settings=sheet.settings | patch.settings))


@pytest.mark.parametrize(
    ("layout", "text", "options", "expected"),
    [
        ("knapsack", THOUSANDS, {"decimal": "point"}, "2500 3700 4650 4650"),
        ("knapsack", 'name\t"size\n(kg)"\tvalue\tcapacity\r\n"tent\nlarge"\t9\t10\t10\r\nmap\t1\t3\r\n', {}, "10 13"),
        ("coverage", "Tower\tVillage\nNorth\tAach\nNorth\tBerg\nSouth\tBerg\nSouth\tCelle\n", {}, "2 3"),
        ("separable", "Group\tSize\tDensity\nAlpha\t1\t12\nBravo\t4\t6\nTotal\t5\t18\n", {}, "12 12 18 24 24"),
        (
            "separable",
            "Alpha\t1\t12\nBravo\t4\t6\nTotal\t5\t18\n",
            {"column": ["size=2", "density=3"]},
            "12 12 18 24 24",
        ),
        ("matching", "Roads\n\nfrom;to;weight\na;b;1,5\nc;d;1.200\n", {}, "1200 2403/2"),
        ("matching", "a,b\nb,c\nc,d\n", {}, "1 2 2"),
        ("matching", "1 2 4\n2 3 5\n3 4 4\n", {}, "5 8 8"),
        ("coverage", "set\titem\nWest\ta\nwest\tb\n", {}, "1 2"),
        ("formula", "group\tsize\tformula\nA\t3\t2*min(k,2)\n", {}, "2 4 4"),
        (
            "places",
            "Ash\t52.101\t19.201\t1.200\t5\n",
            {"column": ["name=1", "latitude=2", "longitude=3", "population=4", "radius=5"], "decimal": "comma"},
            "1200",
        ),
    ],
)
def test_whole_rows_give_the_instance_and_the_notes_of_a_file(layout, text, options, expected):
    patch = Paste(text, empty(layout), 0, 0).read(**options)
    reading = read(text, layout=layout, **options)
    assert instance(empty(layout), patch).spec() == reading.f.spec()
    assert (optima(reading.f), patch.assumptions) == (expected, reading.assumptions)


def test_a_single_row_of_words_is_no_header():
    assert Paste("North\tAach", files.template("coverage"), 6, 0).read().rows == [{"set": "North", "item": "Aach"}]


def test_a_paste_asks_what_a_file_asks():
    with pytest.raises(NeedsOption) as of_paste:
        Paste(THOUSANDS, empty("knapsack"), 0, 0).read()
    with pytest.raises(NeedsOption) as of_file:
        read(THOUSANDS)
    assert str(of_paste.value) == str(of_file.value) and "“1,200”" in of_paste.value.why


@pytest.mark.parametrize(
    ("text", "column", "cells", "note"),
    [
        ("tent\t9\t10\nmap\t1\tten", 0, "name=tent size=9 value=10|name=map size=1 value=ten", "without a header"),
        ("New York\nLos Angeles, CA", 0, "name=New York|name=Los Angeles, CA", ""),
        ("1,5\r\n\r\n2,5\r\n", 2, "value=1.5|value=|value=2.5", ""),
        ("0,5\n1.200", 1, "size=0.5|size=1200", "read as 1200"),
        ("NA\n4\n5", 2, "value=NA|value=4|value=5", ""),
        ("Kwota\n4\n5", 2, "value=4|value=5", "headings"),
        ("Value\tSize\n4\t5", 1, "size=5 value=4", "headings"),
        ("Value\tName\tSize\n4\ta\t5", 2, "name=a size=5 value=4", "“Value” as value"),
        ("a\t1\nb\t2\nTotal\t3", 0, "name=a size=1|name=b size=2", "totals"),
        ("4\t5\t6", 1, "size=4 value=5", "column 3 of the paste"),
    ],
)
def test_cells_go_where_they_are_put_or_where_their_heading_says(text, column, cells, note):
    patch = Paste(text, files.template("knapsack"), 0, column).read()
    assert "|".join(" ".join(map("=".join, row.items())) for row in patch.rows) == cells
    assert note in " ".join(patch.assumptions) if note else not patch.assumptions


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_paste_gives_cells_of_the_table_or_a_refusal(layout):
    rng, written = random.Random(layout), 0
    for _ in range(100):
        sheet = rng.choice([empty(layout), files.template(layout)])
        scraps, width = [*SCRAPS, *sheet.columns, *"123456789"], rng.randint(1, 5)
        text = "\n".join("\t".join(rng.choices(scraps, k=width)) for _ in range(rng.randint(1, 4)))
        with suppress(IncMaxError):
            paste = Paste(text, sheet, rng.choice([0, 9]), rng.choice([0, 0, 1]))
            paste.propose()
            assert all(row.keys() <= set(sheet.columns) for row in paste.read().rows)
            written += 1
    assert written > 20
