"""The page /paper. shell/paper.js brings it to life."""

import html
import inspect
import textwrap
from collections.abc import Callable
from functools import cache

from ..player.citations import cited, key_of
from ..player.markup import prose
from ..slots import complete
from . import setting, words
from .model import Entry, Line, Section
from .setting import ENTRIES, SECTIONS


@cache
def page() -> str:
    body = _contents() + "".join(map(_section, SECTIONS)) + _dictionary() + _how_to_read()
    return f'<div class="im im-paper">{_doors()}<p class="lead">{words.LEAD}</p>{body}</div>'


def has_entry(key: str) -> bool:
    return f'data-entry="{html.escape(key)}"' in page()


@cache
def sources() -> dict[str, str]:
    """What a function's name opens: its code."""
    functions = [entry.function for entry in ENTRIES if entry.function]
    return {_full_name(function): _code(function) for function in functions}


def _full_name(function: Callable[..., object]) -> str:
    return f"{function.__module__}.{function.__qualname__}"


def _code(function: Callable[..., object]) -> str:
    code = html.escape(textwrap.dedent(inspect.getsource(function)))
    return f'<h2><code>{_full_name(function)}</code></h2><pre translate="no">{code}</pre>'


def _link(href: str, label: str) -> str:
    return f'<a href="{html.escape(href)}">{label}</a>'


def _jump(name: str) -> str:
    return f'<a href="paper?show={key_of(name)}" data-show="{key_of(name)}">{name}</a>'


def _contents() -> str:
    rows = [(section.title, [entry.name for entry in section.entries]) for section in SECTIONS]
    rows.append((words.APPENDIX, [words.DICTIONARY, words.HOW_TO_READ]))
    listed = (f"<dt>{title}</dt><dd>{' '.join(map(_jump, names))}</dd>" for title, names in rows)
    return f'<nav class="contents" aria-label="{words.CONTENTS}"><dl>{"".join(listed)}</dl></nav>'


def _doors() -> str:
    def card(path: str, door: words.Door) -> str:
        mark = f' <span class="status">{words.OURS}</span>' if door.ours else ""
        return _link(path, f"<b>{door.name}{mark}</b> <span>{door.about}</span>")

    cards = "".join(card(path, door) for path, door in words.DOORS.items())
    return f'<nav class="doors" aria-label="{words.SIDE_PAGES}">{cards}</nav>'


def _titled(title: str, body: str) -> str:
    return f'<section data-entry="{key_of(title)}"><h2>{title}</h2>{body}</section>'


def _section(section: Section) -> str:
    return _titled(section.title, "".join(map(_entry, section.entries)))


def _entry(entry: Entry) -> str:
    body = "".join(map(setting.paragraph, entry.statement))
    body += setting.lines(entry.parts, _line_links)
    if entry.statement and entry.proof:
        body += f'<p class="proof">{words.PROOF}</p>'
    body += setting.lines(entry.proof, _line_links)
    basis = f"<p>{prose(entry.basis)}</p>" if entry.basis else ""
    return (
        f'<article data-entry="{entry.key}">{setting.heading(entry, "h4" if entry.in_proof else "h3")}'
        f'<div class="body">{cited(body + setting.notes(entry.notes))}</div>'
        f'<div class="margin">{setting.status(entry.status)}{cited(basis)}{_entry_links(entry)}</div></article>'
    )


def _entry_links(entry: Entry) -> str:
    links = []
    if entry.beat:
        links.append(_link(f"./?beat={entry.beat}", words.IN_LESSON))
    if entry.page:
        path = entry.page.split("?")[0]
        title = words.DOORS[path].name if path in words.DOORS else path.title()
        links.append(_link(entry.page, complete(words.ON_PAGE, page=title)))
    if function := entry.function:
        name = function.__qualname__.removesuffix(".__init__")
        links.append(f'<code role="button" tabindex="0" data-cite="{_full_name(function)}">{name}</code>')
    return f'<p class="links">{" ".join(links)}</p>'


def _line_links(line: Line) -> str:
    links = [_link(f"./?beat={line.beat}", words.LINE_IN_LESSON)] if line.beat else []
    if line.page:
        links.append(_link(line.page, words.LINE_ON_PAGE))
    return f'<p class="links">{" ".join(links)}</p>' if links else ""


def _dictionary() -> str:
    switch = (
        f'<label><input type="radio" name="dictionary" checked>{words.FROM_OURS}</label>'
        f'<label><input type="radio" name="dictionary">{words.FROM_THEIRS}</label>'
    )
    both_ways = cited(setting.dictionary(from_ours=True) + setting.dictionary(from_ours=False))
    return _titled(words.DICTIONARY, f'<p class="ways">{switch}</p>{both_ways}')


def _how_to_read() -> str:
    statuses = (f"<p>{setting.status(status)} {meaning}</p>" for status, meaning in words.STATUSES.items())
    return _titled(words.HOW_TO_READ, f'<div class="legend">{"".join(statuses)}<p>{prose(words.OUR_COPY)}</p></div>')
