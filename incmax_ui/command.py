"""The command `incmax`."""

import argparse
import io
import json
import os
import socket
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote

from incmax_core import Budget, IncMaxError, Objective, Run, best_order, scaling
from incmax_core.basics.numerals import parse_beta
from incmax_core.errors import quoted
from incmax_instances import example, files, worst_case
from incmax_instances.classes import check

from . import SITE, VERSION, export, reports
from .gallery import GALLERY, two_defaults
from .lesson import OwnExample, lesson
from .lesson.ideas import IDEAS, gaps
from .player.markup import count
from .player.routes import DEFAULT_ROUTE, route_of
from .practice import read_sheet_number
from .practice.paper import paper

_QUIET_SECONDS = 2  # before progress is shown, and between its lines


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="incmax", description="Without a command, this starts the app on 127.0.0.1.")
    parser.add_argument("--port", type=int, help="default: the first free one from 8501")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.add_argument("--version", action="version", version=f"incmax {VERSION}")
    commands = parser.add_subparsers(dest="command")
    for name, about in {
        "run": "print Scaling's phases, order, curve and cases",
        "check": "print the classes of f, β* and the best possible ratio",
        "export": "write an instance's three views, or the lesson, as one HTML file",
    }.items():
        command = commands.add_parser(name, help=about, description=about)
        which = f"a file, or one of: {', '.join(GALLERY)}"
        if name == "export":
            command.add_argument("instance", nargs="?", metavar="INSTANCE", help=which)
            what = command.add_mutually_exclusive_group()
            what.add_argument("--practice", metavar="SHEET", help="write the practice sheet of this number, to print")
            what.add_argument("--lesson", action="store_true", help="write the lesson, with INSTANCE as its example")
            what.add_argument("--handout", action="store_true", help="write that lesson as one page to read or print")
            route = command.add_mutually_exclusive_group()
            route.add_argument("--route", help="short, all, or the lesson's beats, such as claim..summary,recap")
            route.add_argument("--short", action="store_const", const="short", dest="route", help="--route short")
        else:
            command.add_argument("instance", metavar="INSTANCE", help=which)
        if name == "check":
            command.add_argument("--alpha", default="1", help="the α for which to find the largest γ (default: 1)")
            command.add_argument("--beta", help="only shapes the gallery's lower_bound and tight")
        else:
            command.add_argument("--beta", help="such as 1/2 (default: the instance's β*, or 1 if that is 0)")
            command.add_argument("--ties", choices=["largest", "smallest"], default="largest")
        if name == "export":
            command.add_argument("-o", "--output", required=True, type=Path, metavar="FILE.html")
            command.add_argument("--solutions", action="store_true", help="with --practice: its worked solutions")
        else:
            command.add_argument("--json", action="store_true", help="print JSON, with exact numbers as strings")
        reading = command.add_argument_group("reading a file")
        for option, meaning in files.OPTIONS.items():
            reading.add_argument(f"--{option}", help=meaning, action="append" if option == "column" else "store")
    about = "build the adversary's instance against a growth factor, and run the algorithm on it"
    worst = commands.add_parser("worst", help=about, description=about)
    worst.add_argument("--beta", default="1", help="such as 1/2 (default: 1)")
    worst.add_argument("--growth", metavar="G", help="above 1 (default: δ)")
    worst.add_argument("-o", "--output", type=Path, metavar="FILE", help="save the instance as JSON, CSV or xlsx")
    worst.add_argument("--json", action="store_true", help="print JSON, with exact numbers as strings")
    return parser


def _in_gallery(instance: str) -> bool:
    # Unlike those of Path, the tests of os.path never raise, however odd the name.
    return instance in GALLERY and not os.path.isfile(instance)  # noqa: PTH113


def _instance(args: argparse.Namespace) -> Objective:
    options = {name: value for name in files.OPTIONS if (value := getattr(args, name)) is not None}
    if _in_gallery(args.instance):
        return example(args.instance, beta=args.beta, **options)
    if not os.path.exists(args.instance):  # noqa: PTH110
        raise IncMaxError(f"{quoted(args.instance)} is neither a file nor in the gallery: {', '.join(GALLERY)}.")
    reading = files.read_file(args.instance, **options)
    for note in reading.assumptions:
        print(f"incmax: {'CHECK THIS' if isinstance(note, files.Guess) else 'note'}: {note}", file=sys.stderr)
    return reading.f


def _solve(f: Objective) -> None:
    """Find the optima, and tell how far that has come if it takes a while."""
    last = time.monotonic()

    def report(done: float) -> None:
        nonlocal last
        if time.monotonic() - last >= _QUIET_SECONDS:
            last = time.monotonic()
            print(f"incmax: proving OPT(C) for every size C: about {done:.0%} done", file=sys.stderr, flush=True)

    f.solve(Budget(progress=report))


def _write(page: bytes, path: Path) -> str:
    try:
        path.write_bytes(page)
    except OSError as error:
        raise IncMaxError(f"Cannot write {path}: {error.strerror}.") from None
    return f"Wrote {path}."


def _worst(args: argparse.Namespace) -> str:
    run = worst_case(args.beta, args.growth)
    if args.output:
        files.save(run.f, args.output)
    return json.dumps(reports.worst_json(run)) if args.json else reports.worst_text(run)


def _practice(args: argparse.Namespace) -> str:
    if args.practice is None:
        raise IncMaxError("Only a practice sheet has solutions. Write --practice SHEET --solutions.")
    if args.instance:
        raise IncMaxError("A sheet's number settles its problems, so it takes no INSTANCE. Leave that out.")
    if given := [name for name in ("beta", "route", *files.OPTIONS) if getattr(args, name, None)]:
        raise IncMaxError(f"A sheet's number settles its problems, so --{given[0]} does not apply. Leave it out.")
    return _write(paper(read_sheet_number(args.practice), args.solutions), args.output)


def _run(args: argparse.Namespace) -> Run:
    f = _instance(args)
    beta = None if args.beta is None else parse_beta(args.beta)  # a slip should not cost a long solve
    _solve(f)
    return scaling(f, beta, args.ties)


def _on_beta(args: argparse.Namespace, run: Run) -> str:
    return two_defaults(args.instance, run.f) if args.beta is None and _in_gallery(args.instance) else ""


def _lesson(args: argparse.Namespace) -> str:
    # As it may have been copied from a link.
    route = DEFAULT_ROUTE if args.route is None else unquote(args.route)
    route_of(lesson(), route)
    own = None
    if args.instance:
        own = OwnExample(_run(args), about=GALLERY[args.instance].about if _in_gallery(args.instance) else "")
    elif given := [name for name in ("beta", *files.OPTIONS) if getattr(args, name) is not None]:
        raise IncMaxError(f"Without an INSTANCE, --{given[0]} does not apply. Name one, or leave --{given[0]} out.")
    script = lesson(own)
    written = _write((export.handout if args.handout else export.lesson_file)(script, route), args.output)
    beats, minutes = route_of(script, route)
    for beat, idea in gaps(beats):
        print(f"incmax: note: the beat {beat.id} needs {IDEAS[idea]}, which the route skips.", file=sys.stderr)
    length = f"Its route has {count(len(beats), 'beat')}, for about {count(minutes, 'minute')}."
    return f"{written} {length}\n{_on_beta(args, own.run) if own else ''}".rstrip()


def _export(args: argparse.Namespace) -> str:
    if args.practice is not None or args.solutions:
        return _practice(args)
    if args.lesson or args.handout:
        return _lesson(args)
    if args.route is not None:
        raise IncMaxError("Only the lesson has a route, short or other. Add --lesson or --handout.")
    if not args.instance:
        raise IncMaxError("Say what to export: an INSTANCE, --lesson, --handout or --practice SHEET.")
    run = _run(args)
    return f"{_write(export.lecture(run), args.output)}\n{_on_beta(args, run)}".rstrip()


def _answer(args: argparse.Namespace) -> str:
    if args.command == "export":
        return _export(args)
    if args.command == "worst":
        return _worst(args)
    if args.command == "check":
        f = _instance(args)
        found = check(f, args.alpha), best_order(f)
        return json.dumps(reports.check_json(*found)) if args.json else reports.check_text(*found)
    run = _run(args)
    return json.dumps(reports.run_json(run)) if args.json else reports.run_text(run, _on_beta(args, run))


def _free_port(wanted: int | None) -> int:
    for port in range(8501, 8601) if wanted is None else [wanted]:
        with suppress(OSError, OverflowError), socket.create_server(("127.0.0.1", port)) as probe:
            return int(probe.getsockname()[1])
    raise IncMaxError(f"Port {port} is in use or not allowed. Choose another with --port.")


def _serve(port: int, browser: bool) -> None:
    from streamlit.web import cli

    print(f"IncMax is starting at http://127.0.0.1:{port} (Ctrl+C stops it).", flush=True)
    flags = ["--server.address=127.0.0.1", f"--server.port={port}", f"--server.headless={not browser}"]
    # Hiding the welcome also keeps Streamlit's tips for developers off the projector.
    flags += ["--browser.gatherUsageStats=false", "--logger.hideWelcomeMessage=true"]
    # Watching the code only matters where it is pushed to, and slows every first visit.
    flags += ["--server.fileWatcherType=none"]
    cli.main(["run", str(SITE / "app.py"), *flags], prog_name="streamlit")


def main(argv: Sequence[str] | None = None) -> int:
    # A Windows pipe would otherwise choke on β.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    args = _parser().parse_args(argv)
    try:
        if args.command:
            print(_answer(args), flush=True)
        else:
            _serve(_free_port(args.port), not args.no_browser)
    except IncMaxError as error:
        print(f"incmax: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader, such as `head`, has had enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
