"""Uses the family of capped.py as a user would. test_new_family.py runs this where that family is registered."""

from pathlib import Path

import conftest  # noqa: F401 (it makes AppTest quicker)
from test_pages import click, ran, visit
from test_upload import control, instance, uploaded

from incmax_instances import files, load, save
from incmax_ui.command import main
from incmax_ui.practice.random_instances import random_instance

# Files of every kind, and links.
for f in (files.from_sheet(files.template("capped")), random_instance("capped", 40, 1)):
    for name in ("own.json", "own.csv", "own.xlsx"):
        save(f, name)
        assert load(name).spec() == f.spec() == files.unpack(files.pack(f)).spec()
        assert load(name, ceiling="7,5").opt(40) == 7.5

# The commands, with the new setting as a flag.
Path("plain.csv").write_text("group,size,density\nA,3,4\n")
assert main(["run", "plain.csv", "--ceiling", "10"]) == main(["check", "own.csv"]) == 0
assert main(["export", "own.csv", "-o", "own.html"]) == 0

# A table that opened before opens as before, even with a column of the setting's name.
Path("old.csv").write_text("group,size,density,ceiling\nA,3,4,10\n")
assert (load("old.csv").opt(3), load("old.csv", layout="capped").opt(3)) == (12, 10)

# The upload, and the editor.
app = ran(control(uploaded("group,size,density\nA,3,4\n").selectbox, "layout").set_value("capped"))
app = ran(control(app.text_input, "ceiling").set_value("9"))
assert (instance(app).family, instance(app).opt(3)) == ("capped", 9)
assert files.to_sheet(instance(app)).settings == {"ceiling": "9"}
app = click(ran(visit("editor").selectbox("new_family").set_value("capped")), "Small example")
assert instance(app).opt(4) == 15
