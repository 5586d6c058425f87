"""Tables in the shapes that people publish: the guess, the options that overrule it, and the defaults."""

import io
import json
import random
import zipfile
from fractions import Fraction
from pathlib import Path

import pytest
from test_files_spreadsheets import patched, read, workbook

from incmax_core import IncMaxError
from incmax_instances import files, from_dict, load
from incmax_instances.files import NeedsOption, caps
from incmax_ui import command

TABLES = Path(__file__).parent / "tables"
BY_NUMBER = "--layout matching --column from=1 --column to=2 --column weight=3"


def optima(f):
    return " ".join(str(f.opt(C)) for C in range(1, f.n + 1))


def notes(text, **options):
    return " ".join(read(text, **options).assumptions)


@pytest.mark.parametrize(
    ("name", "flags", "expected", "note"),
    [
        ("flow_as_matching", "--source s --sink t", "0 2 3 4 5", "“Weight” as capacity"),
        ("knapsack_as_coverage", "--capacity 10", "10 13 13 13", "“Price” as value"),
        ("knapsack_as_cardinality", "--capacity 10", "10 13 13 13", "“Weight” as size"),
        ("copies_ignored", "--capacity 10", "10 10 10", "ignored: “pieces”"),
        ("code_as_name", "--radius 40", "9500 9500 9500", "“gemeindename” as name"),
        ("repeated_names", "--radius 40", "65000 95000 95000", "“Westham (South)”"),
        ("repeated_label", "", "5 8 8", "“Label”"),
        ("no_name_column", "", "10 13 13 13", "were numbered"),
        ("pandas_index", "--capacity 10", "10 13 13 13", "column 1 as name"),
        ("unweighted_edges", "", "1 2 2 2", "1 throughout"),
        ("no_population", "--radius 40", "3 4 4 4", "1 throughout"),
        ("empty_population", "--radius 40", "70000 70000 70000", "counts as 0: row 3"),
        ("product", "", "10 13 13 13", "“Max. Capacity” as capacity"),
        ("pop_year", "--radius 40", "95000 95000 95000", "“POP2000” as population"),
        ("character1", "", "5 8 8", "“Character2” as to"),
        ("headerless_edges", BY_NUMBER, "5 8 8", "without a header"),
        ("headerless_edges", "--layout matching", "5 8 8", "column 3 as weight"),
        ("self_loop", "", "5 8 8", "to itself: row 2"),
        ("xy", "--radius 10", "95 115 115 115", "“demand” as population"),
        ("incidence", "--layout incidence", "2 4 4", "Each row is a set"),
        ("assignment", "--layout assignment", "9 16 19 19 19 19 19 19 19", "larger is better"),
        ("adjacency", "--layout adjacency", "5 8 8", "is an edge"),
    ],
)
def test_a_published_table_gives_its_optima_and_a_note(capsys, name, flags, expected, note):
    assert command.main(["run", str(TABLES / f"{name}.csv"), "--json", *flags.split()]) == 0
    printed = capsys.readouterr()
    assert " ".join(step["opt"] for step in json.loads(printed.out)["steps"]) == expected
    assert note in printed.err


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("knapsack_benchmark.txt", {}, "starts with “4”, “10”.*--layout"),
        ("knapsack_benchmark.txt", {"capacity": 10}, "count the 4 rows below.*--header 1"),
        ("knapsack_benchmark.txt", {"capacity": 10, "header": 1}, "“size” and “value” are missing.*--column size=1"),
        ("only_words.csv", {}, "headings in row 1 are “first”"),
        ("node_link.json", {}, "“nodes”, “links”.*another program.*CSV"),
        ("knapsack_as_coverage.csv", {}, "“knapsack”.*--capacity"),
        ("knapsack_as_cardinality.csv", {}, "fits both cardinality .* and knapsack"),
        ("headerless_edges.csv", {}, "--layout matching"),
        ("incidence.csv", {}, "--layout incidence"),
        ("assignment.csv", {}, "“Worker”, “T1”.*--layout assignment"),
        ("adjacency.csv", {}, "--layout adjacency"),
        ("self_loop.csv", {"radius": 5}, "“from”, “to”, “value”.*“radius” asks for.* missing"),
        ("self_loop.csv", {"layout": "matching", "source": "a"}, "has no source"),
        ("self_loop.csv", {"layout": "graph"}, "not a layout"),
        ("self_loop.csv", {"column": "weight=4"}, "no column “4”. The table has “from”"),
        ("self_loop.csv", {"column": "colour=1"}, "no role “colour”"),
        ("self_loop.csv", {"column": "weight"}, "ROLE=COLUMN"),
        ("self_loop.csv", {"column": {"from": 1, "to": "from"}}, "cannot be both"),
        ("self_loop.csv", {"top": 0}, "from 1 up"),
        ("self_loop.csv", {"header": 9}, "Row 9"),
        ("self_loop.csv", {"sheet": "a"}, "Only a workbook"),
        ("knapsack_as_cardinality.csv", {"layout": "cardinality", "top": 2}, "needs all its rows"),
        ("../saved/separable.json", {"layout": "matching"}, "JSON file is no table"),
        ("../saved/separable.json", {"radius": 1}, "no radius"),
    ],
)
def test_a_refusal_says_what_was_found_and_what_settles_it(name, options, words):
    with pytest.raises(IncMaxError, match=f"(?s){words}"):
        load(TABLES / name, **options)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('<?xml version="1.0"?>\n<graphml>', "is XML"),
        ('<edge source="a" target="b"/>\n<edge source="b" target="c"/>', "Split at its spaces"),
        ("graph [\n  node [\n    id 1\n  ]\n]", "“graph”.*another program"),
    ],
)
def test_another_program_s_text_is_not_taken_for_a_table(text, words):
    with pytest.raises(IncMaxError, match=words):
        read(text)


def test_load_logs_what_it_assumed_and_a_saved_file_needs_no_assumption(caplog):
    load(TABLES / "copies_ignored.csv", capacity=10)
    assert "“pieces”" in caplog.text
    for layout in files.LAYOUTS:
        f = files.from_sheet(files.template(layout))
        assert [read(files.write(f, kind)).assumptions for kind in ("json", "csv", "xlsx")] == [(), (), ()]


@pytest.mark.parametrize("layout", files.LAYOUTS)
@pytest.mark.parametrize("headed", [True, False])
@pytest.mark.parametrize("delimiter", ";\t")
def test_any_table_can_be_mapped_by_hand(layout, headed, delimiter):
    sheet, rng = files.template(layout), random.Random(layout)
    roles = [role for k, role in enumerate(sheet.columns) if sheet.rows[0][k]]
    order = rng.sample([*roles, "extra"], len(roles) + 1)
    rows = [[dict(zip(sheet.columns, row, strict=True)).get(role, "7") for role in order] for row in sheet.rows]
    headings = ["один", "二", "τρία", "négy", "pięć"][: len(order)]
    text = "\n".join(delimiter.join(row) for row in ([headings, *rows] if headed else rows))
    by_number = {role: order.index(role) + 1 for role in roles}
    by_heading = {role: headings[number - 1] for role, number in by_number.items()}
    for column in [by_number, by_heading] if headed else [by_number]:
        assert read(text, layout=layout, column=column, **sheet.settings).f.spec() == files.from_sheet(sheet).spec()


@pytest.mark.parametrize(
    ("text", "options", "elements"),
    [
        ("Osoba,Znajomy\na,b", {"column": ["from=Osoba", "to=znajomy"]}, "a-b"),
        ("c,d\na,b", {"column": ["from=1", "to=2"]}, "c-d a-b"),
        ("c,d\na,b", {"column": ["from=1", "to=2"], "header": 1}, "a-b"),
        ("Source,Target\na,b", {"column": ["from=2", "to=1"]}, "b-a"),
        ("a,b,1\nu,v,2", {"layout": "matching"}, "a-b u-v"),
        ("# an edge list\n1 2 5\n2  3 4\n", {"layout": "matching"}, "1-2 2-3"),
        ("Spis\nMiasto;lat;lon;2020\nA;1,5;1;7", {"column": "population=2020", "radius": 1}, "A"),
        ("name,size,value\n,kg,[€]\na,1,1", {"capacity": 1}, "a"),
        ("name,size,value\na,1,1\n\nSource: a shop", {"capacity": 1}, "a"),
        ("name,size,value\na,1,1\na,1,2\na (2),1,1\n,1,1", {"capacity": 1}, "a a (3) a (2) 4"),
        ("name,lat,lon\na,1,1\nb,NA,NA", {"radius": 1}, "a"),
        ("Capacity:,5\nsize,value\n1,1\n2,2", {}, "1 2"),
        ("name,size,value,Max. Capacity\n,kg,€,-\na,1,1,5", {}, "a"),
        ("name,size,value\na,1,1\nb,1,2\nTotal,2,3", {"capacity": 1, "layout": "knapsack"}, "a b"),
        ("A,B,who,Sum\n1,2,U,3\n1,2,Total,3", {"layout": "assignment"}, "U-A U-B"),
        ("size,density\n2,1", {}, "G1-1 G1-2"),
    ],
)
def test_the_rows_that_count_and_their_names(text, options, elements):
    assert " ".join(read(text, **options).f.elements) == elements


def test_a_benchmark_file_opens_once_its_first_row_is_skipped():
    f = load(TABLES / "knapsack_benchmark.txt", header=1, column={"value": 1, "size": 2}, capacity=10)
    assert optima(f) == "10 13 13 13"


def test_every_skipped_row_gets_a_note():
    text = "Bag,,\nname,size,value,note\n,kg,EUR,\na,1,1,\n# b\n,,,c\nname,size,value,note\nd,1,1,\n\nFrom a shop,,,"
    told = notes(text, capacity=1)
    for words in ("row 1 (“Bag”)", "Row 3 (“kg”, “EUR”)", "row 5, 7", "used: row 6", "table: row 10", "“note”"):
        assert words in told


def test_a_slip_in_the_first_row_is_not_taken_for_units_or_headings():
    with pytest.raises(IncMaxError, match="row 2, “weight”: “four”"):
        read("from,to,weight\na,b,four\nb,c,1")
    with pytest.raises(IncMaxError, match="row 1, “column 3”: “four”"):
        read("a,b,four\nb,c,1", layout="matching")


def test_an_unknown_heading_never_becomes_the_population_unasked():
    text = "city,lat,lon,elevation,population density\na,1,1,300,80"
    for options in ({}, {"layout": "places"}):
        assert read(text, radius=1, **options).f.opt(1) == 1
    assert "--column" not in notes(text, radius=1)
    assert "--column" not in notes("city,lat,lon,beds\na,1,1,300", radius=1)
    assert read("city,lat,lon,pop\na,1,1,300", radius=1, column="population=").f.opt(1) == 1
    with pytest.raises(NeedsOption, match=r"both “pop 2010” and “pop 2020”.*\n.*\n.*--column \"population=pop 2020\""):
        read("city,lat,lon,pop 2010,pop 2020\na,1,1,3,4", radius=1)


@pytest.mark.parametrize(
    ("text", "options", "family"),
    [
        ("group,size,density\nA,2,1", {}, "separable"),
        ("group,size,density\nA,2,1", {"share": "50%"}, "teams"),
        ("team,size,density,share\nA,2,1,½\nB,1,1,", {}, "teams"),
        ("Share:,0.5\ngroup,size,density\nA,2,1", {}, "teams"),
        ("group,size,density,share\nA,2,1,0.4\nB,1,1,0.6", {}, "separable"),
        ("from,to,weight,source\na,b,1,census", {}, "matching"),
        ("from,to,weight,source,sink\na,b,1,a,b", {}, "flow"),
        ("name,item,weight,price\nA,x,1,5\nA,y,1,5", {}, "coverage"),
    ],
)
def test_a_setting_decides_between_layouts_with_the_same_columns(text, options, family):
    f = read(text, **options).f
    assert (f.family, f.spec().get("share")) == (family, "0.5" if family == "teams" else None)


def test_too_many_rows_are_counted_and_the_largest_offered():
    people = random.Random(1).sample(range(10_000), 620)
    text = "name,x,y,population\n" + "".join(f"p{k},{k},0,{count}\n" for k, count in enumerate(people))
    with pytest.raises(NeedsOption, match=r"620 rows.*\n.*--top 500") as caught:
        read(text, radius=1)
    least = sorted(people)[-500]
    kept = read(text, radius=1, **caught.value.choices[0].options).f.elements
    assert kept == tuple(f"p{k}" for k, count in enumerate(people) if count >= least)
    assert read("set,item,weight\nA,x,\nB,x,0.5\nC,y,", top=2).f.spec()["weights"] == {"x": "0.5", "y": 1}
    assert read(",a,b\nA,1,0\nB,1,1", layout="incidence", top=1).f.elements == ("B",)


@pytest.mark.parametrize("offset", [0, 10**20])
def test_distances_in_the_plane_are_exact(offset):
    rng = random.Random(2)
    spots = [(offset + Fraction(rng.randrange(9), 10), Fraction(rng.randrange(-4, 5), 10)) for _ in range(40)]
    text = "name,x,y\n" + "".join(f"{k},{x},{y}\n" for k, (x, y) in enumerate(spots))
    f = read(text, radius="0.5").f
    for k, (x, y) in enumerate(spots):
        near = [str(j) for j, (u, v) in enumerate(spots) if (x - u) ** 2 + (y - v) ** 2 <= Fraction(1, 4)]
        assert list(f.sets[str(k)]) == near
    assert read(files.write(f, "json"), radius="0.3").f.spec() == read(text, radius="0.3").f.spec()


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("9,8\n8,2", {"layout": "assignment"}, "9 16 16 16"),
        (",1,2\n1,9,8\n2,8,2", {"layout": "assignment"}, "9 16 16 16"),
        ("Wer;Team;A;B\nU;rot;1,5;\nV;blau;0;2", {"layout": "assignment"}, "2 7/2"),
        ("0,4,0\n4,0,5\n0,5,0", {"layout": "adjacency"}, "5 5"),
        (",c,b,a\na,0,4,1\nb,5,0,7\nc,0,0,0", {"layout": "adjacency"}, "7 7"),
        (",X1,X2,X3\na,0,4,0\nb,4,0,5\nc,0,5,0", {"layout": "adjacency"}, "5 5"),
        (",s,a,t\ns,0,3,1\na,0,0,2\nt,9,0,0", {"layout": "adjacency", "source": "s", "sink": "t"}, "1 2 3 3"),
        ("s,a,t\n0,3,1\n0,0,2\n9,0,0", {"layout": "adjacency", "source": "s", "sink": "t"}, "1 2 3 3"),
        ("1,1,0\n0,0,1\n0,0,0", {"layout": "incidence"}, "2 3 3"),
        ("who,a,b,c\nU,x,x,\nV,,yes,TRUE", {"layout": "incidence"}, "2 3"),
    ],
)
def test_matrices(text, options, expected):
    assert optima(read(text, **options).f) == expected


def test_the_fault_in_a_matrix_is_named():
    with pytest.raises(IncMaxError, match="2 rows and 3 columns"):
        read("a,b,c\n1,4,0\n0,2,5", layout="adjacency")
    with pytest.raises(IncMaxError, match=r"2 rows and 3 columns\.$"):  # an assignment has no source
        read("a,b,c\n1,4,0\n0,2,5", layout="adjacency", source="a", sink="b")
    with pytest.raises(IncMaxError, match="row 3, “B”: “two”"):
        read(",A,B\nU,1,2\nV,1,two", layout="assignment")


def test_a_central_european_file_is_not_garbled():
    data = "set,item\nŁódź,a".encode("cp1250")
    with pytest.raises(NeedsOption, match="--encoding"):
        read(data)
    assert read(data, encoding="cp1250").f.elements == ("Łódź",)
    assert "Windows-1252" in notes("set,item\nPlzeň,a".encode("cp1250"))


def test_strict_workbooks_and_empty_fills_open():
    data = workbook([["size", "value"], [1, 6]])
    strict = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(strict, "w") as copy:
        for name in source.namelist():
            part = source.read(name)
            for kind in (b"spreadsheetml/", b"officeDocument/"):
                part = part.replace(b"schemas.openxmlformats.org/" + kind + b"2006/", b"purl.oclc.org/ooxml/" + kind)
            copy.writestr(name, part)
    assert read(strict.getvalue()).f.opt(1) == 6
    assert read(patched(data, b"</fills>", b"<fill/></fills>", "xl/styles.xml")).f.opt(1) == 6


def test_a_sheet_can_be_named():
    data = workbook([["size", "value"], [1, 6]], [["Od", "Do"], ["a", "b"]])
    assert read(data, sheet="Sheet1", layout="matching").f.elements == ("a-b",)
    with pytest.raises(NeedsOption, match="There are “Sheet”, “Sheet1”"):
        read(data, sheet="Edges")


def test_the_size_of_a_workbook_is_known_beforehand(monkeypatch):
    sets = {f"Köln <{k}>": [f"item {k + j}" for j in range(30)] for k in range(100)}
    f = from_dict({"format": 1, "family": "coverage", "sets": sets})
    data = files.write(f, "xlsx")
    unpacked = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist())
    for cap, size in (("WORKBOOK_BYTES", unpacked), ("FILE_BYTES", len(data))):
        with monkeypatch.context() as patch:
            patch.setattr(caps, cap, size + 50_000)
            files.check_workbook(f)
            patch.setattr(caps, cap, size - 1)
            with pytest.raises(IncMaxError, match="too large to open again"):
                files.check_workbook(f)


def test_a_long_solve_reports_progress_on_standard_error(capsys, monkeypatch):
    assert command.main(["run", "three_cases", "--json"]) == 0
    assert not capsys.readouterr().err
    monkeypatch.setattr(command, "_QUIET_SECONDS", 0)
    assert command.main(["run", "cities", "--radius", "73", "--json"]) == 0
    printed = capsys.readouterr()
    assert "% done" in printed.err and json.loads(printed.out)["steps"]
