"""Invented tables that invite a wrong guess. Each is read rightly, or gets a short question whose answer works."""

import json
import random
import shlex
from contextlib import suppress

import pytest
from test_files_spreadsheets import read
from test_tables import TABLES, optima

from incmax_core import IncMaxError
from incmax_instances.files import SHAPES, Guess, NeedsOption
from incmax_ui import command

XY = "--layout points --radius 10 --column x=posx --column y=posy"
XY_BY_NUMBER = "--layout points --radius 20 --column x=1 --column y=2"
SACK = "--layout knapsack --capacity 30 --column value=1 --column size=2"
ADJACENCY, ASSIGNMENT, INCIDENCE = (f"--layout {name}" for name in ("adjacency", "assignment", "incidence"))
TRIPS = "A,B,40|A,C,30|D,B,25"
DEGREES = "town,coord_x,coord_y,population|a,52.1,19.2,9|b,52.15,19.25,4|c,50.3,22,7|d,54.2,16.1,1"
SPOTS = "1.5,2.5,3.5,4.5,"

# The table (a file, or its rows between bars), the options, which line of each question is the answer, and the optima.
CASES = [
    # A heading says that its column is something else.
    ("coords_as_ends.csv", "", 1, "40 55 55"),
    ("coords_as_ends.csv", "--layout matching", None, "40 55 55"),
    (f"from_x,from_y,to_x,to_y,origin,dest,riders|{SPOTS}A,B,40|{SPOTS}A,C,30|{SPOTS}D,B,25", "", 1, "40 55 55"),
    (
        "start_time,end_time,start_stop,end_stop,count|8:00,9:00,A,B,40|8:00,9:30,A,C,30|7:00,9:00,D,B,25",
        "",
        None,
        "40 55 55",
    ),
    ("source_pop,target_pop,source_id,target_id,weight|5,6,1,2,40|5,7,1,3,30|8,6,4,2,25", "", None, "40 55 55"),
    ("origin_land,origin_port,dest_land,dest_port,weight|X,A,Y,B,4|X,C,Y,D,3", "--column to=4", 2, "4 7"),
    (f"start_lat,start_lon,end_lat,end_lon,line,port1,port2,cnt|{SPOTS}X,A,B,4|{SPOTS}Y,C,D,3", "", 1, "4 7"),
    ("id_as_population.csv", XY, None, "2 3 4 4"),
    ("posx,posy,zip|0,0,10115|3,4,20095|50,50,80331", XY, None, "2 3 3"),
    ("name,lat,lon,pop_id|a,1,1,17|b,9,9,23", "--radius 1", None, "1 2"),
    ("1 0 0|2 3 4|3 50 50", "--layout points --radius 10 --column x=2 --column y=3", None, "2 3 3"),
    ("id,a,b|1,7,8|2,8,9|3,5,6", "--layout matching", None, "1 2 2"),
    ("who,whom,year|a,b,2019|c,d,2021", "--layout matching", None, "1 2"),
    ("from_age,to_age,giver,taker,weight|31,42,A,B,40|31,42,A,C,30|31,42,D,B,25", "", 1, "40 55 55"),
    ("start,end,host,guest,weight|1.2.2020,3.2.2020,A,B,4|1.2.2020,3.2.2020,C,D,3", "", 1, "4 7"),
    (f"startlat,startlon,endlat,endlon,a,b,cnt|{SPOTS}A,B,4|{SPOTS}C,D,3", "--layout matching", 1, "4 7"),
    # A column is merely left over.
    ("stop,posx,posy,platform|a,0,0,7|b,3,4,9|c,50,50,2", XY, 2, "2 3 3"),
    ("Kto,Kogo,Rok|a,b,2019|c,d,2021", "--layout matching", 2, "1 2"),
    ("stop1,stop2,line|1,2,7|2,3,7|3,4,9", "--layout matching", 2, "1 2 2"),
    ("x,y,z|0,0,7|3,4,9|50,50,2", "--layout points --radius 10", 2, "2 3 3"),
    ("staff_id,skill,level|1,weld,high|1,cut,low|2,cut,high", "--layout coverage --column item=skill", 1, "2 2"),
    ("town,x,y,households|a,0,0,7|b,3,4,9|c,50,50,2", "--radius 10", 1, "16 18 18"),
    ("from,to,distance|a,b,4|b,c,5|c,d,4", "--layout matching", None, "5 8 8"),
    ("from,to,distance|a,b,4|b,c,5|c,d,4", "", 1, "5 8 8"),
    ("source,target,time|a,b,1700000000|c,d,1700000900", "", None, "1 2"),
    ("1,a,b,40|2,b,c,50|3,c,d,40", "--layout matching", 1, "50 80 80"),
    ("item,weight,charm|a,2,5|b,3,7", "--layout knapsack --capacity 3", 1, "7 7"),
    ("numbered_ends.csv", "", None, "5 8 10"),
    ("id_as_population.csv", "--layout points --radius 10", 1, "2 3 4 4"),
    (
        "town,lat,lng,lgcode|a,35,135,10006|b,35.1,135.1,20001|c,38,140,30007",
        "--layout places --radius 30",
        None,
        "2 3 3",
    ),
    ("Pueblo,Latitud,Longitud,Población|a,40,-3,9|b,40.05,-3.05,4|c,41.5,-1,7", "--radius 20", None, "13 20 20"),
    # Degrees stand under x and y.
    (DEGREES, "--radius 30", 1, "13 20 21 21"),
    (DEGREES, "--radius 30", 3, "21 21 21 21"),
    (DEGREES, "--radius 3", None, "13 20 21 21"),
    ("x,y,pop,radius|139.7,35.7,9,30|139.6,35.6,4,|135.5,34.7,7,", "", 1, "13 20 20"),
    ("name,x,y,population,radius|a,0.5,1,9,30|b,2,3,4,", "", None, "13 13"),  # as it is saved
    ("x,y|0.5,200|2,203", "--radius 30", None, "2 2"),
    # The table has not the shape of its layout.
    ("long_assignment.csv", ASSIGNMENT, None, "9 17 17 17"),
    ("numbered_sides.csv", ASSIGNMENT, None, "9 17 24"),
    (",nurse,ward,fit|0,Ann,east,9|1,Ann,west,2|2,Bob,east,3|3,Bob,west,8", ASSIGNMENT, None, "9 17 17 17"),
    ("id,worker,job,profit,year|1,1,1,9,2020|2,2,2,8,2020|3,3,1,7,2021", ASSIGNMENT, None, "9 17 17"),
    ("Ann,weld,9|Ann,paint,2|Bob,weld,3|Bob,paint,8", ASSIGNMENT, None, "9 17 17 17"),
    ("1 1 9|1 2 2|2 1 3|2 2 8", ASSIGNMENT, 1, "9 17 17 17"),
    ("from,to,weight|1,2,4|2,3,5|3,4,4", ADJACENCY, None, "5 8 8"),
    (f"here,there,riders|{TRIPS}", ADJACENCY, None, "40 55 55"),
    ("sensor,room|A,1|A,2|B,2|B,3", INCIDENCE, None, "2 3"),
    ("town,station|p,A|q,A|r,A|p,B", INCIDENCE, None, "3 3"),
    ("driver,route,hours|1,2,9|2,3,8|3,1,7", ASSIGNMENT, 1, "9 17 24"),
    ("pilot,plane,skill|11,21,9|11,22,2|12,21,3|12,22,8", ASSIGNMENT, 1, "9 17 17 17"),
    ("tutor,pupil,fit,age|A,p,9,1|A,q,2,1|B,p,3,2|B,q,8,4", ASSIGNMENT, "11", "9 17 17 17"),
    ("1,2,4|2,3,5|3,4,4", ADJACENCY, 1, "5 8 8"),
    ("name,A,B,C|A,0,5,7|B,5,0,3|C,7,3,0|Mean,6,4,5", ADJACENCY, None, "7 7 7"),
    ("extra_column_adjacency.csv", ADJACENCY, 1, "7 7 7"),
    ("Town,Ash,Birch,Cedar,Founded|Ash,0,5,7,1200|Birch,5,0,3,1350|Cedar,7,3,0,1410", ADJACENCY, 1, "7 7 7"),
    ("Worker,Age,T1,T2|Ann,41,9,2|Bob,35,3,8", ASSIGNMENT, 1, "9 17 17 17"),
    ("Plant,east,west,Supply|P,9,2,50|Q,3,8,60|Demand,40,70,", ASSIGNMENT, 1, "9 17 17 17"),
    ("Site,Rent,north,south|A,120,1,0|B,90,0,1", INCIDENCE, 1, "1 2"),
    ("Clinic,Patients,Trip|P,2700,8|Q,3300,9|R,1500,7", ASSIGNMENT, 2, "3300 3308 3308 3308 3308 3308"),
    ("Worker,Wage,weld,paint|Ann,410,9,2|Bob,350,3,8|Cy,390,1,1", ASSIGNMENT, 1, "9 17 17 17 17 17"),
    ("id,nurseid,wardid,day|1,5,1,Mon|2,6,2,Mon|3,5,2,Tue", ASSIGNMENT, 1, "1 2 2"),
    ("Plant,1,2,Supply|1,9,2,50|2,3,8,60|Demand,40,70,", ASSIGNMENT, 1, "9 17 17 17"),
    ("site,dive,lat,cod,eel,ray|P,23,42.1,0,8,4|Q,24,42.2,5,0,0", INCIDENCE, 1, "2 3"),
    ("name,A,B,C|A,0,5,7|B,5,0,3|C,7,3,0", "--layout matching", 1, "7 7 7"),
    (",C,F,G|C,0,5,7|F,5,0,3|G,7,3,0", "", 1, "7 7 7"),
    (",north,south|A,1,0|B,1,1", "--layout coverage", 1, "2 2"),
    # The first row is unlike the others.
    ("count_line_as_point.txt", XY_BY_NUMBER, 1, "2 3 3"),
    ("count_line_as_item.txt", SACK, 1, "2 3 3"),
    ("30 2|1 10|2 15", SACK, 1, "2 3"),
    ("4 3|1 2 4|2 3 5|3 4 4", "--layout matching", 1, "5 8 8"),
    ("4 4 3|1 2 4|2 3 5|3 4 4", "--layout matching", 1, "5 8 8"),
    ("6 3|1 2|3 4|5 6", "--layout matching", 1, "1 2 3"),
    ("0,1,2|a,b,4|b,c,5|c,d,4", "--layout matching", 1, "5 8 8"),
    ("2 3|9 2 1|3 8 1", ASSIGNMENT, 1, "9 17 17 17 17 17"),
    ("100 3|1 10|1 25|2 15", SACK, 1, "2 3 3"),
    ("5 3|1 2|2 3|3 4", "--layout matching", 1, "1 2 2"),
    ("2019,2020,2022|1,0,1|0,1,0", INCIDENCE, 1, "2 3"),
    ("numbered_header.csv", INCIDENCE, 1, "2 3 4"),
    ("101,102,103|9,2,0|3,8,0|0,0,1", ASSIGNMENT, 1, "9 17 18 18 18"),
    ("0,1,2,3,4|1,0,5,0,0|2,5,0,0,0|3,0,0,0,7|4,0,0,7,0", ADJACENCY, 1, "7 12"),
    ("Site,2019,2020|A,9,2|B,3,8", ASSIGNMENT, 1, "9 17 17 17"),
    ("name,1,2|A,1,0|B,1,1", INCIDENCE, None, "2 2"),
    ("1,9,2,0,0|2,3,8,0,0|3,0,0,1,1", ASSIGNMENT, 1, "9 17 18 18 18 18"),
    ("5 1 3|1 0 1|0 1 0", INCIDENCE, 1, "2 3"),
    ("4 4 5 5|0 5 7|5 0 3|7 3 0", ADJACENCY, 1, "7 7 7"),
    ("a b c|a 0 5 7|b 5 0 3|c 7 3 0", ADJACENCY, 1, "7 7 7"),
    ("O,D,DT|A,B,4|B,D,5|D,O,4", "--layout matching", 1, "5 8 8"),
    ("preamble.txt", "--header 3 --layout points --radius 10 --column name=1 --column x=2 --column y=3", None, "2 3 3"),
    # These only look like the above.
    ("1,2,3|2,4,6|3,6,9", ASSIGNMENT, None, "9 13 14 14 14 14 14 14 14"),
    ("4,1,3|2,0,5|3,2,2", ASSIGNMENT, None, "5 9 11 11 11 11 11 11"),
    ("0,1,2|1,0,3|2,3,0", ADJACENCY, None, "3 3 3"),
    (",a,b,c|a,0,4,1|b,0,0,5", ADJACENCY, None, "5 5 5"),
    ("Worker,weld,paint|Ann,9,2|Bob,3,8", ASSIGNMENT, None, "9 17 17 17"),
    (",x,u,v,w|A,1,0,0,0|B,0,2,0,0", ASSIGNMENT, None, "2 3"),
    ("0,,|5,0,|7,3,0", ADJACENCY, None, "7 7 7"),
    ("Nurse,day,late,night|Ann,9,2,0|Bob,3,8,0", ASSIGNMENT, None, "9 17 17 17"),
    ("origin,dest,riders|a,b,4|b,c,5|c,d,4", "--layout matching", None, "5 8 8"),
    ("V1,V2,V3|1,2,4|2,3,5|3,4,4", "--layout matching", None, "5 8 8"),
    ("sold,bought,rate|a,b,4|b,c,5|c,d,4", "--layout matching", None, "5 8 8"),
    ('line,stops|A,"p,q,r"|B,"r,s"', "--layout coverage", None, "3 4"),
    (",1,2|1,4,11|2,1,1|3,1,18", ASSIGNMENT, None, "18 22 22 22 22 22"),
    ("nurse,day,score|Ann,Mon,9|Ann,Tue,2|Bob,Mon,3", "--layout matching", None, "9 9 9"),
    ("home,away,cost|a,b,4|c,f,5|s,f,6", "--layout matching", None, "6 10 10"),
    ("c,f,5|a,b,4|u,v,6", "--layout matching", None, "6 11 15"),
    ("item,weight,value per day|a,2,5|b,3,7", "--layout knapsack --capacity 5", None, "7 12"),
    ('line,stop|A,"p,q,r"|B,"r,s"', "--layout coverage", None, "3 4"),
    ('shop,town|A,"Ely, MN"|B,"Ada, MN"', "--layout coverage", None, "1 2"),
    ("home_id,home,away|7,a,b|7,a,c|8,d,e", "--layout matching", None, "1 2 2"),
    (",x,y,z|A,1.0,1,0|B,0.0,0,1", INCIDENCE, None, "2 3"),
    ("worker,job,profit,remark|Ann,weld,9,ok|Ann,paint,2,ok|Bob,weld,3,ok", ASSIGNMENT, 1, "9 9 9"),
    ("0.0,1.0,0.0|1.0,0.0,1.0|0.0,1.0,0.0", ADJACENCY, None, "1 1"),
    ("T1,T2,T3|1,9,1|2,1,1|3,1,1", ASSIGNMENT, None, "9 12 13 13 13 13 13 13 13"),
    ("Worker,weld,paint|A,-,2|B,-,20", ASSIGNMENT, None, "20 20"),
    ("Od,Do,Kwota|a,b,4|b,c,5|c,d,4", "--layout matching", None, "5 8 8"),
]


@pytest.mark.parametrize(("table", "flags", "answer", "expected"), CASES, ids=[case[0][:30] for case in CASES])
def test_a_tempting_table_is_read_rightly_or_asked_about(tmp_path, capsys, table, flags, answer, expected):
    file = tmp_path / "table.txt"
    file.write_text(table.replace("|", "\n") if "|" in table else (TABLES / table).read_text())
    arguments = ["run", str(file), "--json", *flags.split()]
    for line in map(int, str(answer or "")):
        assert command.main(arguments) == 2
        question = capsys.readouterr().err
        assert len(question.splitlines()) <= 4 and len(question) < 400
        arguments += shlex.split(question.splitlines()[line].rpartition(": ")[2])
    assert command.main(arguments) == 0, capsys.readouterr().err
    assert " ".join(step["opt"] for step in json.loads(capsys.readouterr().out)["steps"]) == expected


def test_a_guess_that_changes_the_numbers_stands_apart(capsys):
    assert command.main(["run", str(TABLES / "cost_maximised.csv"), "--layout", "matching"]) == 0
    assert "CHECK THIS: “cost” sounds like a cost, but larger counts as better" in capsys.readouterr().err
    routine = read("Bag\nItem,Weight,Profit,Shop\na,1,2,x\nb,2,3,y", capacity=3).assumptions
    assert len(routine) == 3 and not any(isinstance(note, Guess) for note in routine)
    first, _ = read("ann,bob\ncy,di", layout="matching").assumptions[-2:]
    assert isinstance(first, Guess) and "Row 1 was taken for the headings" in first


@pytest.mark.parametrize(
    ("headings", "offered"),
    [("gate,time", "time"), ("geoid,B01", ""), ("zip,lgcode", ""), ("gate,line", ""), ("zip,year", "")],
)
def test_ones_beside_other_numbers_are_a_guess_that_offers_a_column_only_for_a_reason(headings, offered):
    guess = read(f"from,to,{headings}\na,b,7,30\nc,d,4,20").assumptions[-1]
    assert isinstance(guess, Guess) and "1 throughout" in guess
    assert (guess.choice.column["weight"] if guess.choice else "") == offered


def test_a_column_that_is_ruled_out_does_not_pass_its_role_on():
    with pytest.raises(NeedsOption, match="“from” and “to” are missing"):
        read("nurse,year,wish\nAnn,1,9\nBob,2,3", layout="matching")


def test_nothing_is_suggested_without_a_reason():
    with pytest.raises(NeedsOption) as caught:
        read("number,alpha,beta,gamma\n1,5,6,7\n2,8,9,3", layout="points", radius=1)
    assert not caught.value.choices and "=number" not in str(caught.value)


@pytest.mark.parametrize(
    ("table", "options", "words"),
    [
        ("site,kind,depth,lead1,lead2|a,x,1,ND,ND|b,x,2,0.7,ND|c,y,3,ND,0.5|d,y,4,ND,ND", {}, "does not tell"),
        ("site,lead1,lead2|a,ND,1|b,7,2|c,ND,5|d,ND,4", {}, "does not tell"),
        ("who,age,smokes,drinks|a,30,yes,yes|b,41,no,yes|c,25,no,no", {}, "does not tell"),
        ("Survey of 4 wells in May|units metres|1 0 0|2 3 4|3 50 50", {"layout": "points"}, "Row 1 was.*--header"),
        ("Survey of each city population|1 0 0|2 3 4|3 50 50", {"layout": "points"}, "Row 1 was.*--header"),
        ("Survey 2020b|0 0|3 4|50 50", {"layout": "points"}, "Row 1 was.*--header"),
        ("from,A,B,C|A,0,4,20|B,4,0,18|C,20,18,0", {"radius": 5}, "A radius needs positions"),
        ("0,4,20|4,0,18|20,18,0", {"radius": 5}, "A radius needs positions"),
        ("from,to,distance|A,B,4|B,C,18", {"radius": 5}, "A radius needs positions"),
        ("name,size,value|a,5,6|b,4,5|best,a,b,worth,11", {"capacity": 9}, "row 4: the last row is unlike[^“]*$"),
        ("name,size,value|a,5,6|b,4,5|optimum,11", {"capacity": 9}, "row 4: the last row is unlike"),
        ("name,size,value|a,5,6|b,4,5|c, red,1,1", {"capacity": 9}, "the last row is unlike.*double quotes"),
        ("alpha,bravo,delta|sun,moon,star|from,to,cap|The end", {}, "headings in row 1 are “alpha”"),
    ],
)
def test_a_refusal_names_the_cause_and_offers_nothing_without_a_reason(table, options, words):
    with pytest.raises(IncMaxError, match=f"(?s){words}") as caught:
        read(table.replace("|", "\n"), **options)
    assert not getattr(caught.value, "choices", ())


def test_an_empty_column_makes_no_matrix():
    assert read("1,0,\n2,1,", layout="coverage").f.elements == ("1", "2")


def test_an_awkward_heading_is_offered_as_a_shell_takes_it():
    with pytest.raises(NeedsOption) as caught:
        read("item;weight;in $HOME `z`\na;2;5", layout="knapsack", capacity=3)
    (choice,) = caught.value.choices
    assert choice.flags == "--column 'value=in $HOME `z`'"
    assert optima(read("item;weight;in $HOME `z`\na;2;5", capacity=3, column=choice.column).f) == "5"


@pytest.mark.parametrize("delimiter", ",; ")
def test_a_matrix_that_is_too_wide_is_told_so(delimiter):
    rows = [range(201), [1] * 201, [0] * 201]
    with pytest.raises(IncMaxError, match="more than 200 columns"):
        read("\n".join(delimiter.join(map(str, row)) for row in rows), layout="incidence")


@pytest.mark.parametrize("layout", ["", *SHAPES])
def test_following_the_answers_on_any_table_comes_to_an_end(layout):
    """Every answer is accepted as it is offered, and no question comes twice."""
    rng = random.Random(layout)
    headings = ["", "id", "from", "to", "a1", "a2", "cost", "x", "lat", "start_lat", "name", "size", "value", "é", "7"]
    kinds = [["0", "1"], ["1", "2", "3"], ["a", "b", "c", "d"], ["1.5", "20", ""], ["", "x"], [""]]
    for _ in range(60):
        columns = rng.choices(kinds, [2, 4, 3, 2, 1, 1], k=rng.randint(1, 5))
        rows = [rng.choices(headings, k=len(columns))] if rng.random() < 0.6 else []
        rows += [[rng.choice(kind) for kind in columns] for _ in range(rng.randint(1, 5))]
        rows[0] = rows[0][: rng.choice([2, 9, 9, 9])]
        text, options, roles, asked = "\n".join(map(",".join, rows)), {"layout": layout}, {}, []
        with suppress(IncMaxError):
            while True:
                try:
                    read(text, column=roles, **options)
                    break
                except NeedsOption as question:
                    assert question.why not in asked, text
                    assert not question.why.startswith(("There is no", "The column", "Several")), (text, roles)
                    if not question.choices:
                        break
                    choice = rng.choice(question.choices)
                    assert not choice.column.keys() & roles.keys(), text
                    options, roles, asked = options | choice.options, roles | choice.column, [*asked, question.why]
