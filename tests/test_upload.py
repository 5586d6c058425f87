"""The upload's controls, on the editor's page."""

from test_pages import click, ran, visit

from incmax_instances import files
from incmax_ui.shell.sources import file_stem

TOWNS = "name,x,y,population,households\na,0,0,5,2\nb,3,4,7,3\n"


def uploaded(text, **params):
    app = visit("editor", instance="three_cases", **params)
    return ran(app.file_uploader[0].set_value(("own.csv", text.encode(), "text/csv")))


def control(widgets, label):
    return next(widget for widget in widgets if widget.label == label)


def instance(app):
    return files.unpack(app.query_params["data"])


def test_edits_outlive_a_change_of_option():
    app = ran(control(uploaded(TOWNS).text_input, "radius").set_value("1"))
    draft = app.session_state["draft"]
    edit = {"id": "1", "version": draft.version, "sheet": vars(draft.sheet) | {"title": "Mine"}}
    edit |= {"own": "1", "origin": draft.origin, "opens": None, "shelf": None}
    app.session_state["typed"] = {"message": edit}  # arrives in one run with the new radius
    app = ran(control(app.text_input, "radius").set_value("5"))
    assert (instance(app).title, instance(app).opt(1)) == ("Mine", 12)
    app = ran(control(app.selectbox, "population").set_value(5))
    assert (instance(app).title, instance(app).opt(1)) == ("Mine", 12)
    assert "keeps your edits" in app.warning[0].value
    app = click(app, "Replace my edits")
    assert (instance(app).title, instance(app).opt(1)) == ("own", 5)


def test_one_click_confirms_the_layout_and_one_keeps_the_largest():
    app = uploaded("".join(f"v{k},v{k + 1},{k + 1}\n" for k in range(510)))
    app = click(app, "Read it as matching")
    assert "510 rows" in app.error[0].value
    app = click(app, "Keep the 500 of largest weight")
    assert "500 elements: “v10-v11”" in app.success[0].value
    assert [control(app.selectbox, role).value for role in ("from", "to", "weight", "header")] == [1, 2, 3, 0]


def test_a_workbook_that_is_too_large_is_not_offered(monkeypatch):
    monkeypatch.setattr(files.caps, "WORKBOOK_BYTES", 1000)
    app = visit("editor", instance="three_cases")
    assert any("No Excel file: As a workbook" in caption.value for caption in app.caption)
    labels = [button.label for button in app.button]
    assert "Download CSV" in labels and "Download Excel" not in labels


def test_a_question_comes_with_buttons_and_a_guess_stands_apart():
    app = uploaded("start_lat,start_lon,end_lat,end_lon,port1,port2,crew\n1,2,3,4,A,B,40\n5,6,7,8,C,D,25\n")
    assert not app.success
    app = click(app, "Read it as matching. Take “crew” as weight")
    assert instance(app).opt(2) == 65
    assert "“port1” as from" in app.warning[0].value and "port1" not in app.success[0].value
    app = ran(control(app.selectbox, "from").set_value(7))  # takes the column from the weight
    assert control(app.selectbox, "weight").value is None


def test_choosing_columns_does_not_dismiss_a_doubtful_first_row():
    app = ran(control(uploaded("3,1,20\n100,200\n110,205\n400,300\n").selectbox, "layout").set_value("points"))
    app = ran(control(app.selectbox, "x").set_value(1))
    app = ran(control(app.selectbox, "y").set_value(2))
    app = ran(control(click(app, "Start below row 1").text_input, "radius").set_value("20"))
    assert (instance(app).n, instance(app).opt(1)) == (3, 2)


def test_a_suggested_source_and_sink_fill_their_fields():
    app = click(uploaded("from,to,capacity\nwell,pump,3\npump,tap,2\n"), "Take “well” as source, “tap” as sink")
    assert (control(app.text_input, "source").value, instance(app).opt(2)) == ("well", 2)


def test_a_guess_offers_its_other_reading_as_a_button():
    app = uploaded("from,to,time\na,b,40\nc,d,25\n")
    assert instance(app).opt(2) == 2 and "--column" not in app.warning[0].value
    app = click(app, "Take “time” as weight")
    assert instance(app).opt(2) == 65 and "1 throughout" not in app.warning[0].value


def test_a_setting_goes_to_its_upload_whatever_instance_is_open():
    app = uploaded("name,size,value\ntent,9,10\nmap,1,3\n")
    for capacity, best in (("10", 13), ("1", 3)):
        app = ran(control(app.selectbox, "Instance").set_value("knapsack"))
        app = ran(control(app.text_input, "capacity").set_value(capacity))
        assert (instance(app).elements, instance(app).opt(2)) == (("tent", "map"), best)
        assert not app.warning


def test_beta_is_dropped_for_a_new_table_and_kept_when_it_is_read_again():
    app = uploaded("name,size,value,capacity\ntent,9,10,10\n", beta="1/7")
    assert "beta" not in app.query_params
    app = ran(control(app.text_input, "β as a fraction or decimal").set_value("1/7"))
    app = ran(control(app.text_input, "capacity").set_value("11"))
    assert (app.query_params["beta"], instance(app).capacity) == ("1/7", 11)
    assert "beta" not in click(app, "Small example").query_params


def test_an_upload_is_called_after_its_file_unless_it_has_a_title():
    assert instance(uploaded("size,value\n1,4\n")).title == "own"
    f = instance(uploaded("size,value,title\n1,4,../A: 1/2?\n"))
    assert (f.title, file_stem(f)) == ("../A: 1/2?", "A 1 2")


def test_a_question_for_the_layout_points_to_its_control():
    app = uploaded("Tower,Village\nNorth,Aach\n")
    assert "under “layout”, above" in app.error[0].value and control(app.selectbox, "layout").value is None
