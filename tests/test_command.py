import base64
import gzip
import json
import re
import socket
import subprocess
import sys

import brute
import pytest
from test_pages import visit

from incmax_instances import example
from incmax_instances.classes import classify
from incmax_ui import SITE, VERSION
from incmax_ui.command import main
from incmax_ui.gallery import GALLERY
from incmax_ui.shell.choice import from_gallery


def answer(capsys, *arguments):
    assert main([*map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_run_as_json(capsys):
    run = answer(capsys, "run", brute.CASES / "three_cases.json")
    assert (run["beta"], run["ratio"], round(run["delta"], 3), run["order"][0]) == ("1", "19/13", 2.618, "A1")
    assert run["phases"][0] == {"cardinality": 1, "elements": ["A1"]}
    assert run["steps"][13] == {"C": 14, "opt": "56", "value": "50", "phase": 3, "case": 2, "x": "37/2"}
    smallest = answer(capsys, "run", "three_cases", "--ties", "smallest")
    assert [phase["cardinality"] for phase in smallest["phases"]][:4] == [1, 3, 8, 21]


def test_a_run_without_a_guarantee(capsys):
    assert {"beta": "1", "ratio": "inf", "guaranteed": False}.items() <= answer(capsys, "run", "two_paths").items()
    main(["run", "two_paths"])
    printed = capsys.readouterr().out
    assert "void" in printed and "fails at Definition 1" in printed and "+ 4 padding" in printed


def test_check(capsys):
    expected = {
        "beta_star": "1/2",
        "best_ratio": "8/3",
        "submodular": False,
        "subadditive": False,
        "accountable": False,
    }
    assert expected.items() <= answer(capsys, "check", brute.CASES / "lower_bound.json").items()
    assert answer(capsys, "check", "cities")["best_ratio"] is None
    main(["check", "squares"])
    assert "β*: 2/3 (checked" in capsys.readouterr().out


def test_worst_writes_an_instance_that_run_confirms(capsys, tmp_path):
    worst = answer(capsys, "worst", "--beta", "1/2", "-o", tmp_path / "worst.csv")
    assert set(worst) == {"instance", "ratio", "C"} and worst["instance"]["family"] == "teams"
    assert answer(capsys, "run", tmp_path / "worst.csv")["ratio"] == worst["ratio"]
    assert main(["worst", "--growth", "2"]) == 0
    assert "growth = 2, δ ≈ 2.618, ratio" in capsys.readouterr().out


@pytest.mark.parametrize(("what", "host"), [("--lesson", "new Player("), ("--handout", "handout.draw()")])
def test_the_lesson_is_one_file_of_under_700_kb(tmp_path, what, host):
    file = tmp_path / "lesson.html"
    assert main(["export", what, "-o", str(file)]) == 0
    page = file.read_text(encoding="utf-8")
    packed = re.search('id="decks">(.*?)<', page)[1]
    assert host in page and b'"id":"recap"' in gzip.decompress(base64.b64decode(packed))
    assert file.stat().st_size < 700_000


def test_a_practice_sheet_and_its_solutions(tmp_path, capsys):
    file = tmp_path / "sheet.html"
    for flags, title in (([], "Practice sheet 0"), (["--solutions"], "Worked solutions to practice sheet 0")):
        assert main(["export", "--practice", "0", *flags, "-o", str(file)]) == 0
        assert f"<h1>{title}</h1>" in file.read_text(encoding="utf-8")
    refusals = {"--practice seven": "“seven”", "--practice 7 --beta 1": "--beta", "teams --solutions": "--practice"}
    for arguments, cause in refusals.items():
        assert main(["export", *arguments.split(), "-o", str(file)]) == 2
        assert cause in capsys.readouterr().err


def test_the_version(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"incmax {VERSION}\n"


def test_a_spreadsheet_takes_its_options(capsys, tmp_path):
    file = tmp_path / "items.csv"
    file.write_text("name;size;value\ntent;1,5;3\nstove;2;4\n")
    assert answer(capsys, "run", file, "--capacity", "3")["steps"][-1]["opt"] == "4"
    assert main(["run", str(file)]) == 2
    assert "--capacity" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["run", "nope"], "neither a file nor in the gallery"),
        (["run", "squares", "--beta", "2"], "at most 1"),
        (["run", "squares", "--radius", "2"], "no setting"),
        (["export", "--lesson", "--beta", "1", "-o", "x.html"], "does not apply"),
        (["worst", "--growth", "1"], "above 1"),
        (["worst", "-o", "no/such/folder.json"], "folder.json"),
        (["check", "squares", "--alpha", "0"], "at least 1"),
        (["export", "squares", "-o", "no/such/folder.html"], "Cannot write"),
    ],
)
def test_a_refusal_is_plain(capsys, arguments, message):
    assert main(arguments) == 2
    printed = capsys.readouterr()
    assert message in printed.err and not printed.out


def test_a_busy_port_is_refused(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["--port", str(taken.getsockname()[1])]) == 2
    assert "in use" in capsys.readouterr().err


def test_the_core_loads_nothing_heavy():
    code = "import sys, incmax_core; print({'streamlit', 'plotly', 'pandas', 'highspy', 'openpyxl'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=SITE, text=True).strip() == "set()"


@pytest.mark.parametrize("name", [name for name in GALLERY if name != "cities"])
def test_the_app_and_the_command_say_where_their_betas_differ(capsys, tmp_path, name):
    in_the_app, in_the_command = str(from_gallery(name).default_beta), answer(capsys, "run", name)["beta"]
    note = f"at β = {in_the_app}, as in Theorem 3. The incmax command defaults to its β* = {in_the_command}."
    main(["run", name])
    printed = capsys.readouterr().out
    if in_the_app == in_the_command:
        assert "The app" not in printed
        return
    assert note in printed and classify(example(name))["subadditive"].holds
    main(["export", name, "-o", str(tmp_path / "lecture.html")])
    assert note in capsys.readouterr().out
    main(["run", name, "--beta", in_the_command])
    assert "The app" not in capsys.readouterr().out
    assert any(note in caption.value.replace("\\", "") for caption in visit("curve", instance=name).caption)
