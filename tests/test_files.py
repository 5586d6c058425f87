"""Round trips, the editor's tables, JSON, and files on disk."""

import csv
import io
import json
import re
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import brute
import openpyxl
import pytest

from incmax_core import IncMaxError, InstanceError, scaling
from incmax_instances import example, files, from_dict
from incmax_instances.files import LAYOUTS, NeedsOption, Sheet, caps
from incmax_ui.gallery import GALLERY
from incmax_ui.practice.random_instances import random_instance

SAVED = Path(__file__).parent / "saved"
AWKWARD = [
    *("=cmd|' /C calc'!A0", "+1", "-x", "-5", "@a", "'tis", "'=x", "a;=b", '="007"', 'say "hi"', '"', "a, b"),
    *("$x$", "<b>", "007", "NA", "Köln", "#N/A", "{}", "∅", "1.234", "2/3", "New York", "C++", "#1", "TRUE"),
]


def copies(f):
    for kind in ("json", "csv", "xlsx"):
        yield files.read(files.write(f, kind)).f
    yield files.from_sheet(files.to_sheet(f))
    yield files.unpack(files.pack(f))


def instance(family, **fields):
    return from_dict({"format": 1, "family": family, **fields})


def typed(layout, *rows, **settings):
    return files.from_sheet(Sheet(layout, LAYOUTS[layout].columns, rows, settings, ""))


@pytest.mark.parametrize("family", brute.FAMILIES)
@pytest.mark.parametrize("seed", range(4))
def test_a_round_trip_keeps_the_elements_and_f(family, seed):
    spec = brute.random_spec(family, seed)
    f = from_dict(spec)
    expected = brute.values(spec, f.elements)
    for copy in copies(f):
        assert copy.elements == f.elements
        assert {S: copy(S) for S in expected} == expected


@pytest.mark.parametrize("name", GALLERY)
def test_the_gallery_survives_unchanged(name):
    f = example(name)
    assert all(copy.spec() == f.spec() for copy in copies(f))


@pytest.mark.parametrize("names", [AWKWARD[:13], AWKWARD[13:]])
def test_awkward_names_survive_in_every_role(names):
    edges = [{"name": v, "from": u, "to": v} for u, v in zip(names, [*names[1:], names[0]], strict=True)]
    sets = [*([name] for name in names), names[:2], names]
    for f in (
        instance("separable", groups=[{"name": name, "size": 1, "density": 1} for name in names]),
        instance("table", elements=names, values=[{"set": S, "value": len(S)} for S in sets]),
        instance("coverage", sets={name: [name, names[0]] for name in names}, title=names[0]),
        instance("flow", source=names[0], sink=names[1], edges=[e | {"capacity": 1} for e in edges]),
    ):
        assert all(copy.spec() == f.spec() for copy in copies(f))


@pytest.mark.parametrize("number", ["1.234", "2/3", "0.1", "1e25", "1e-20", "123456789012345678", "8.61"])
def test_numbers_survive_exactly(number):
    town = typed("places", ("a", "-1.234", "1", "1"), radius="5").spec() | {"weights": {"a": number}}
    for f in (
        instance("knapsack", capacity=number, items=[{"name": "a", "size": number, "value": number}]),
        from_dict(town | {"radius": number}),
    ):
        assert all(copy.spec() == f.spec() for copy in copies(f))


@pytest.mark.parametrize("values", [[], [{"set": ["c", "a"], "value": 2}, {"set": [], "value": 1}]])
def test_table_elements_that_no_set_lists_keep_their_place(values):
    f = instance("table", elements=["a", "b", "c"], values=values)
    for copy in copies(f):
        assert copy.elements == f.elements
        assert all(copy(S) == f(S) for S in brute.subsets(f.elements))


def test_no_exported_cell_is_a_formula():
    f = instance("coverage", sets={name: [name] for name in AWKWARD}, title="=1+1")
    text = files.write(f, "csv").decode("utf-8-sig")
    for delimiter in ",;":
        cells = {cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row}
        assert not [cell for cell in cells if cell.startswith(tuple("=+-@")) and not cell.startswith("-5")]
    sheet = openpyxl.load_workbook(io.BytesIO(files.write(f, "xlsx"))).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [(n, "s") for n in ["set", *AWKWARD]]
    assert (sheet["C2"].value, sheet["D2"].data_type) == (1, "s")


def test_csv_bytes_protects_text_and_leaves_numbers():
    data = files.csv_bytes([["C", "=x", " @y"], [-3, Fraction(37, 2), None]])
    assert data.decode("utf-8-sig").splitlines() == ["C,'=x,' @y", "-3,37/2,"]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_template_is_valid_and_comes_back_as_typed(layout):
    sheet = files.template(layout)
    assert files.to_sheet(files.from_sheet(sheet)) == sheet
    assert tuple(sheet.settings) == LAYOUTS[layout].settings


def test_only_true_stations_become_places():
    spec = example("cities").spec()
    assert files.to_sheet(from_dict(spec)).layout == "places"
    spec["sets"]["Berlin"].append("Hamburg")
    assert files.to_sheet(from_dict(spec)).layout == "coverage"


def test_the_editor_takes_numbers_as_people_type_them():
    f = typed("cardinality", ("2", "1,234"), ("", " "), ("0", "0"), ("1", "2/3"), ("3", "1 1/2"), ("4", "2.5"))
    assert f.spec()["values"] == ["2/3", "1.234", "1.5", "2.5"]
    assert typed("places", ("a", "50,123", "8", "120,000"), radius="1,5")(["a"]) == 120_000


@pytest.mark.parametrize(
    ("layout", "rows", "places", "words"),
    [
        ("separable", [("A", "1", "1"), ("", "", ""), ("B", "1", "-2")], [(2, "density")], "negative"),
        ("separable", [("A", "1", "1"), ("A", "1", "2")], [(0, "group"), (1, "group")], "twice"),
        ("cardinality", [("2", "1"), ("1", "3")], [(1, "value"), (0, "value")], "monotone"),
        ("cardinality", [("1", "1"), ("3", "3")], [(1, "size")], "size 2 is missing"),
        ("table", [("a", "3"), ("a b", "2")], [(0, "value"), (1, "value")], "monotone"),
        ("table", [("", "3")], [(0, "set")], "missing"),
        ("coverage", [("A", "x", "1"), ("B", "x", "2")], [(0, "weight"), (1, "weight")], "two weights"),
        ("places", [("a", "91", "0", "1")], [(0, "latitude")], "degrees"),
        ("matching", [("a", "b", "", "")], [(0, "weight")], "missing"),
        ("knapsack", [("a", "1", "1")], [("capacity",)], "missing"),
    ],
)
def test_editor_errors_name_the_cell(layout, rows, places, words):
    with pytest.raises(InstanceError, match=words) as caught:
        typed(layout, *rows)
    assert list(caught.value.places) == places


def test_unnamed_parallel_edges_get_distinct_names():
    f = typed("matching", ("a", "b", "1", ""), ("a", "b", "2", ""), ("c", "d", "3", "a-b (2)"))
    assert f.elements == ("a-b", "a-b (3)", "a-b (2)")


def test_an_empty_table_is_refused():
    with pytest.raises(IncMaxError, match="no rows"):
        files.from_sheet(replace(files.template("flow"), rows=()))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_json_numbers_are_their_decimal_text(encoding):
    text = '{"format": 1, "title": "Köln", "family": "cardinality", "values": [0.1, 0.10000000000000000001]}'
    f = files.read(text.encode(encoding), "misnamed.csv").f
    assert (f.title, f.opt(2) - f.opt(1)) == ("Köln", Fraction(1, 10**20))


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ('"values": [1, NaN]', "row 2.*not a finite number"),
        ('"values": [1], "title": Infinity', "not allowed"),
        ('"values": [1], "values": [2]', "twice"),
        ('"values": [1e999999999]', "exponent"),
        ('"values": [' + "9" * 5000 + "]", "too many digits"),
        ('"values": ' + "[" * 5000, "nested"),
        ('"values": ["\\ud800"]', "half a character"),
        ('\n"values": [1 2]', "line 2, column 14"),
    ],
    ids=lambda text: text[:24],
)
def test_faulty_json_is_refused(rest, words):
    with pytest.raises(IncMaxError, match=words):
        files.read(('{"format": 1, "family": "cardinality", ' + rest + "}").encode())


def test_a_later_format_asks_for_an_update():
    with pytest.raises(IncMaxError, match=r"format 2.*Update"):
        files.read(b'{"format": 2, "family": "matroid"}')


@pytest.mark.parametrize("kind", ["json", "csv", "xlsx"])
def test_options_override_the_file(kind):
    knapsack = files.read(files.write(example("knapsack"), kind), capacity="4,5", sink=None)
    assert knapsack.f.capacity == Fraction(9, 2)
    with pytest.raises(IncMaxError, match="no source"):
        files.read(files.write(example("knapsack"), kind), capacity=4, source="s")
    assert files.read(files.write(example("cities"), kind), radius=90).f.sets == example("cities", radius=90).sets
    with pytest.raises(NeedsOption, match="no edge touches “x”") as caught:
        files.read(files.write(example("two_paths"), kind), source="x")
    assert caught.value.option == "source"


def test_json_without_a_capacity_asks_for_it():
    with pytest.raises(NeedsOption, match="--capacity"):
        files.read(json.dumps(brute.case("knapsack") | {"capacity": None}).encode())


def test_files_on_disk(tmp_path):
    f = example("matching")
    for name in ("a.json", "a.CSV", "a.xlsx"):
        files.save(f, tmp_path / name)
        assert files.load(tmp_path / name).spec() == f.spec()
    (tmp_path / "big.csv").write_bytes(b" " * (caps.FILE_BYTES + 1))
    for name, words in [("big.csv", "2 MB"), ("absent.csv", "Cannot read"), (".", "Cannot read")]:
        with pytest.raises(IncMaxError, match=words):
            files.load(tmp_path / name)
    for name, words in [("a.txt", "json, csv or xlsx"), ("absent/a.csv", "Cannot write")]:
        with pytest.raises(IncMaxError, match=words):
            files.save(f, tmp_path / name)


@pytest.mark.parametrize(
    ("name", "elements", "S", "value"),
    [
        ("separable.json", "A1 B1 B2 B3", "A1 B1 B2 B3", "7/2"),
        ("table.csv", "a b c", "b c", "5"),
        ("flow.csv", "s-t s-a a-t =bypass", "s-t s-a a-t =bypass", "7/2"),
        ("places.csv", "Köln Bonn Berlin", "Bonn", "1400000"),
        ("knapsack.xlsx", "007 =x NA", "007 =x NA", "29/3"),
    ],
)
def test_saved_files_keep_opening(name, elements, S, value):
    """These files are frozen. If one fails, mend the reader."""
    f = files.load(SAVED / name)
    assert (f.elements, f(S.split())) == (tuple(elements.split()), Fraction(value))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_random_instances_have_the_size_asked_for(layout):
    most = LAYOUTS[layout].family.most
    for n in (*range(1, 13), most):
        f = random_instance(layout, n, seed=n)
        assert (f.n, files.to_sheet(f).layout) == (n, layout)
        assert n == most or f(f.elements) > 0
    first, again, other = (random_instance(layout, 9, seed).fields() for seed in (1, 1, 2))
    assert first == again != other
    for n in (0, most + 1):
        with pytest.raises(IncMaxError, match=f"1 to {most}"):
            random_instance(layout, n, 0)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_random_instances_take_several_phases(layout):
    assert all(len(scaling(random_instance(layout, 12, seed)).phases) >= 3 for seed in range(3))


def test_a_seed_keeps_its_instance():
    assert random_instance("knapsack", 4, 1).spec() == files.load(SAVED / "random_knapsack.json").spec()


@pytest.mark.parametrize("layout", files.LAYOUTS)
@pytest.mark.parametrize("typed", ["", "ten", "99"])
def test_the_examples_in_a_refusal_are_valid_where_it_arose(layout, typed):
    sheet = files.template(layout)
    *others, last = sheet.rows

    def refusal(name, text):
        row = tuple(text if column == name else cell for column, cell in zip(sheet.columns, last, strict=True))
        settings = {setting: text if setting == name else old for setting, old in sheet.settings.items()}
        try:
            files.from_sheet(files.Sheet(layout, sheet.columns, (*others, row), settings))
        except IncMaxError as error:
            return str(error)
        return ""

    for name in files.LAYOUTS[layout].numeric:
        advice = re.search(r"(?:such as|like) (.*)\.$", refusal(name, typed))
        for number in re.split(", | or ", advice[1]) if advice else []:
            assert refusal(name, number) == "", (name, advice[0])
