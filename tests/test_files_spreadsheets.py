"""CSV files and workbooks as people really save them."""

import datetime
import io
import zipfile
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

from incmax_core import IncMaxError
from incmax_instances import files
from incmax_instances.files import NeedsOption, caps

CLEAN = "name,size,value\nKöln,1.5,1200\nNA,2/3,7\n007,4,12345.5\n"
GERMAN = (
    "Rucksack;;;\r\n;;;\r\nNotiz;Gegenstand;Größe (kg);WERT\r\n;Köln;1,5;1.200\r\n;;;\r\n;NA;2/3;7\r\nx;007;4;12.345,5"
)
SHEET = "xl/worksheets/sheet1.xml"


def read(text, **options):
    return files.read(text if isinstance(text, bytes) else text.encode(), **options)


def workbook(*sheets, active=0, styles=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.active = active
    for cell, style in styles:
        book.active[cell].number_format = style
    book.save(file := io.BytesIO())
    return file.getvalue()


def patched(data, old, new, part=SHEET):
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as copy,
    ):
        assert old in source.read(part)
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        *(GERMAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252")),
        "sep=;\n" + GERMAN,
        GERMAN.replace(";", "\t"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", " , "),
        f"```csv\n{CLEAN}```\n",
        CLEAN + "# a remark\n,,\n",
        'Item, Weight, Profit\nKöln, 1½, "1,200"\nNA,⅔,7 €\n="007",4e0,"12,345.50"',
        "name;size;value\nKöln;1 1/2;1 200\nNA;2/3;7\n007;4;12'345.5",
    ],
    ids=range(13),
)
def test_a_file_as_people_save_it_equals_the_clean_one(data):
    assert read(data, capacity=5).f.spec() == read(CLEAN, capacity=5).f.spec()


def test_the_notes_say_what_was_read():
    reading = read(GERMAN.encode("cp1252"), capacity=5)
    notes = " ".join(reading.facts + reading.assumptions)
    for words in ("Windows-1252", "semicolons", "row 3", "“WERT” as value", "ignored: “Notiz”", "as 1200"):
        assert words in notes
    notes = " ".join(read("set,item\nWest,a\nwest,b\nFrom the census,").assumptions)
    assert "“West” and “west”" in notes
    assert "row 4, is a set that covers nothing" in notes


@pytest.mark.parametrize(
    ("text", "family", "elements"),
    [
        ("group,size,density\nA,2,1", "separable", "A1 A2"),
        ("|S|,f(S)\n1,1\n2,1", "cardinality", "e1 e2"),
        ("set,value\nb a,1", "table", "b a"),
        ("set,item\nA,x\nB,\nA,y", "coverage", "A B"),
        ("City,Lat,Lng,Pop,Radius (km)\nA,1,1,1,5", "coverage", "A"),
        ("source,target,weight\n1,2,1", "matching", "1-2"),
        ("Capacity:,5\nname,size,value,density\na,1,1,1", "knapsack", "a"),
        ("von;nach;Kapazität;Quelle;Senke\ns;t;1;s;t\ns;t;2;s;t", "flow", "s-t s-t (2)"),
    ],
)
def test_the_family_follows_from_the_header(text, family, elements):
    f = read(text).f
    assert (f.family, " ".join(f.elements)) == (family, elements)


@pytest.mark.parametrize("cell", ["a b", "a, b", "a;b", "{a, b}", "{ a b }", "a+b", "a + b", '[""a"", ""b""]'])
def test_a_set_may_be_spelled_in_many_ways(cell):
    assert read(f'set,value\n"{cell}",2').f.spec()["values"] == [{"set": ["a", "b"], "value": 2}]


def test_other_cells_tell_whether_a_space_splits_a_set():
    assert read("set;value\nNew York;1\nNew York, C++;2\nC++;1").f.elements == ("New York", "C++")
    assert read("set;value\na b;1\na, c;2").f.elements == ("a", "b", "c")


def test_only_a_plural_heading_makes_a_list_of_items():
    assert read("set;items\nA;x, y").f(["A"]) == 2
    assert read("set;item\nA;x, y").f(["A"]) == 1


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("size,value\n1,1.234", "1.234"),
        ("size;value\n1;1,234", "1.234"),
        ("size;value\n1;0,5\n2;1.234", "1234"),
        ("size;value\n1;0.5\n2;1.234", "1.234"),
        ("size\tvalue\n1\t1,234\n2\t1,234,567", "1234567"),
        ("group;size;density\nA;1.200;1", "1200"),
        ("name;lat;lon;population;radius\na;52,520;13,405;248.000;1", "248000"),
        ("name;lat;lon;population;radius\na;52.520;13.405;248.000;1\nb;1;1;1.000.000;", "1248000"),
    ],
)
def test_evidence_settles_a_doubtful_number(text, value):
    f = read(text).f
    assert f(f.elements) == Fraction(value)


@pytest.mark.parametrize(
    ("text", "with_point", "with_comma"),
    [
        ("size;value\n1;1.234", "1.234", "1234"),
        ("size\tvalue\n1\t1,234", "1234", "1.234"),
        ('size,value\n1,"1,234"', "1234", "1.234"),
        ("name;lat;lon;population;radius\na;52.52;13.4;248.000;1", "248", "248000"),
    ],
)
def test_an_ambiguous_number_is_never_guessed(text, with_point, with_comma):
    with pytest.raises(NeedsOption, match=r"row 2.*may mean.*\n.*--decimal point\n.*--decimal comma") as caught:
        read(text)
    assert caught.value.option == "decimal"
    assert read(text, decimal="point").f.opt(1) == Fraction(with_point)
    assert read(text, decimal="Comma").f.opt(1) == Fraction(with_comma)


@pytest.mark.parametrize(
    ("data", "options", "option"),
    [
        (CLEAN, {"capacity": " "}, "capacity"),
        (CLEAN, {"capacity": -1}, "capacity"),
        (CLEAN, {"decimal": "dot"}, "decimal"),
        (CLEAN, {"encoding": "punycode"}, "encoding"),
        ("Source:,census\nfrom,to,capacity\ns,t,1", {}, "source"),
        ("from,to,capacity\ns,t,1", {"source": "s"}, "sink"),
        ("name,latitude,longitude,population\na,1,1,1", {}, "radius"),
        ("set,item\nМосква,a".encode("cp1251"), {}, "encoding"),
        (CLEAN.encode("cp850"), {}, "encoding"),
        (CLEAN.encode() + b"\xe4,1,1", {}, "encoding"),
    ],
)
def test_a_missing_or_unusable_option_is_asked_for(data, options, option):
    with pytest.raises(NeedsOption) as caught:
        read(data, **options)
    assert caught.value.option == option


def test_the_encoding_can_be_named():
    assert read("set,item\nМосква,a".encode("cp1251"), encoding="windows-1251").f.elements == ("Москва",)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Title\n\nGruppe;Anzahl;Dichte\nA;1;1\n\nB;1;-2", "row 6, “Dichte”: .* negative"),
        ("sep=;\nset;value\na;3\nb;1\na b;2", "row 3, “value” and row 5, “value”: .* not monotone"),
        ("size,value\n1,inf", "row 2, “value”: .* not a finite number"),
        *((f"size;value\n1;{date}", "is a date") for date in ("02. Mrz", "3-Feb", "02.03.2026", "2/3/2026")),
        ("group,size,density\nA,1,2,5", "row 2: .* more cells"),
        ("group,size,density\nA,1,2\nB,2,1\nTotal,3,3", "row 4: .* adds up"),
        ('size,value,note\n1,1,"open\n2,2,', "row 2 .* double quotes"),
        ("from,to,capacity,source,sink\ns,t,1,x,t", "row 2, “source”: no edge touches"),
        ("name,size,value,capacity\na,1,1,5\nb,1,1,6", "row 2, “capacity” and row 3, “capacity”"),
        ("from,to,weight,capacity\na,b,1,1", "fits both matching .* and flow"),
        ("name,weight,volume,value\na,1,1,1", "both “weight” and “volume”"),
        ("group,size,densty\nA,1,1", "“density” is missing"),
        ("1,2\n3,4", "No row is a header"),
        ("name,size,value\n", "no rows"),
        (" \n", "empty"),
        ("name,size,value\n" + "a,1,1\n" * 300, "300 rows, .* limit of 200"),
        ("size,value\n" + "1," * 300, "200 columns"),
        ("size,value\n1," + "1" * 500, "too long"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old xls"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "neither text"),
    ],
    ids=lambda text: repr(text[:24]),
)
def test_errors_name_the_place_and_the_cause(text, words):
    with pytest.raises(IncMaxError, match=words):
        read(text)


def test_workbook_cells_count_as_excel_shows_them():
    rows = [["Bag"], [], ["Name", "Size", "Value"], [7, 0.1 + 0.2, 2 / 3], ["NA", "1,5", 1.234]]
    f = read(workbook(rows, styles=[("A4", "000"), ("C4", "# ?/?")]), capacity=1).f
    assert f.spec()["items"] == [
        {"name": "007", "size": "0.3", "value": "2/3"},
        {"name": "NA", "size": "1.5", "value": "1.234"},
    ]


def test_a_date_in_a_workbook_is_named():
    with pytest.raises(IncMaxError, match=r"row 2, “value”: .* date 2026-03-02.*2/3"):
        read(workbook([["size", "value"], [1, datetime.date(2026, 3, 2)]]))


def test_a_formula_counts_only_with_its_saved_result():
    data = workbook([["size", "value", "note"], [1, "=2*3", "=A2"]])
    with pytest.raises(IncMaxError, match=r"row 2, “value”: the formula “=2\*3”"):
        read(data)
    assert read(patched(data, b"<f>2*3</f><v />", b"<f>2*3</f><v>6</v>")).f.opt(1) == 6


def test_a_placeholder_is_no_result():
    data = patched(workbook([["size", "value"], [1, 0], [2, "=2*3"]]), b"<f>2*3</f><v />", b"<f>2*3</f><v>0</v>")
    with pytest.raises(IncMaxError, match=r"row 3, “value”: the formula “=2\*3” was saved without"):
        read(data)
    assert read(patched(data, b'fullCalcOnLoad="1"', b"", "xl/workbook.xml")).f.opt(2) == 0


@pytest.mark.parametrize(
    ("rows", "options", "place"),
    [
        ([["from", "to"], ["a", "#N/A"], ["b", "#N/A"]], {}, "row 2, “to”"),
        ([["worker", "job", "profit"], ["#REF!", 1, 5], [1, 2, 3]], {"layout": "assignment"}, "row 2, “worker”"),
        ([["name", "p", "q"], ["a", 1, 0], ["#REF!", 0, 1]], {"layout": "incidence"}, "row 3, “column 1”"),
        ([["name", "p", "#NAME?"], ["a", 1, 0], ["b", 0, 1]], {"layout": "incidence"}, "row 1, “column 3”"),
    ],
)
def test_an_error_cell_is_no_name(rows, options, place):
    with pytest.raises(IncMaxError, match=f"{place}: the cell holds the error"):
        read(workbook(rows), **options)


def test_a_date_in_an_east_asian_format_is_named():
    rows = [["size", "value"], [1, 46056]]
    built_in = workbook(rows, styles=[("B2", "0.00")])
    dates = [patched(built_in, b'numFmtId="2"', b'numFmtId="%d"' % k, "xl/styles.xml") for k in (27, 36, 50, 58, 81)]
    for data in (*dates, workbook(rows, styles=[("B2", '[$-411]ggge"年"')])):
        with pytest.raises(IncMaxError, match="date 2026-02-03"):
            read(data)
    assert read(workbook(rows, styles=[("B2", "0.00E+00")])).f.opt(1) == 46056


def test_escaped_characters_are_read_and_a_name_that_looks_like_one_survives():
    shared = (Path(__file__).parent / "tables" / "escaped_name.xlsx").read_bytes()
    assert read(shared).f.elements == ("a-b", "a-c")
    for spelled, name in [("_x005F_x0041_", "_x0041_"), ("_xD83D__xDE00_", "😀"), ("x005F_", "x005F_")]:
        data = patched(shared, b"a_x000D_", spelled.encode(), "xl/sharedStrings.xml")
        assert read(data).f.elements[0] == f"{name}-b"
    f = read("set,item\n_x000D_,_x005F_\n_x0041_x0042_,a").f
    assert read(files.write(f, "xlsx")).f.spec() == f.spec()


def test_the_sheet_with_the_instance_is_found():
    about, one, two = [["Read me"]], [["size", "value"], [1, 1]], [["size", "value"], [1, 2]]
    assert read(workbook(about, one)).f.opt(1) == 1
    assert read(workbook(about, one, two, active=2)).f.opt(1) == 2
    with pytest.raises(IncMaxError, match="each hold an instance"):
        read(workbook(about, one, two))


def test_a_workbook_is_bounded():
    data = workbook([["size", "value"], [1, 1]])
    for damaged, words in [
        (patched(data, b"<sheetData>", b"<sheetData>" + b" " * caps.WORKBOOK_BYTES), "Unpacked"),
        (patched(data, b"<worksheet", b'<!DOCTYPE x [<!ENTITY a "b">]><worksheet'), "damaged"),
        (patched(data, b'<row r="2"', b'<row r="999999999"'), "50000 rows"),
        (patched(data, b'r="B2"', b'r="XFD2"'), "200 columns"),
        (workbook(*[[]] * (caps.SHEETS + 1)), "50 sheets"),
    ]:
        with pytest.raises(IncMaxError, match=words):
            read(damaged)


@pytest.mark.parametrize(
    ("part", "filler", "words"),
    [
        (SHEET, b"<row>" + b"<c/>" * 2_000_000 + b"</row>", "50000 empty cells"),
        (SHEET, b"<row/>" * 60_000, "50000 empty cells, empty rows"),
        (SHEET, b"<row>" + b"<c><v>1</v></c>" * 20_000 + b"</row>", "200 columns"),
        (SHEET, b"<row><c><v>1</v></c></row>" * 51_000, "50000 rows"),
        (SHEET, b"<a>" * 51 + b"</a>" * 51, "50 levels"),
        (SHEET, b"<!--" + b"<" * 400_000 + b"-->", "300000 bytes"),
        (SHEET, b'<a b="' + b"c" * 400_000 + b'"/>', "300000 bytes"),
        (SHEET, b"<si><t>a</t></si>" * 100_001, "100000 different texts"),
        ("xl/styles.xml", b"<xf/>" * 60_000, "styles and other tags"),
        ("xl/workbook.xml", b'<sheet name="Again" sheetId="2" r:id="rId1"/>', "damaged"),
    ],
    ids=range(10),
)
def test_a_small_workbook_of_many_tags_is_refused_before_it_is_loaded(monkeypatch, part, filler, words):
    end = {SHEET: b"</sheetData>", "xl/styles.xml": b"</cellXfs>", "xl/workbook.xml": b"</sheets>"}[part]
    data = patched(workbook([["size", "value"], [1, 1]]), end, filler + end, part)
    monkeypatch.setattr(openpyxl, "load_workbook", lambda *_, **__: pytest.fail("It was loaded."))
    with pytest.raises(IncMaxError, match=words):
        read(data)


def test_rows_and_cells_that_only_have_a_format_count_for_nothing():
    row = b'<row r="%d"><c r="A%d" s="0"/><c r="B%d" s="0"/></row>'
    formatted = b"".join(row % (k, k, k) for k in range(3, 60_000))
    assert read(patched(workbook([["size", "value"], [1, 6]]), b"</sheetData>", formatted + b"</sheetData>")).f.n == 1
