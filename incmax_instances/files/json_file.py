"""Instance files in JSON. Numbers stay text until they become fractions, so none passes through a float."""

import json
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from incmax_core.errors import IncMaxError, InstanceError, quoted

from ..families import LAYOUTS, Objective, from_dict
from . import caps
from .columns import listed
from .reading import NeedsOption
from .sheets import from_sheet, to_sheet, typed_setting

# Strings, brackets, and runs of digits that are too long.
_TOKEN = re.compile(rf'"(?:[^"\\]++|\\.)*+"?|[\[\]{{}}]|[\d.]{{{caps.NUMBER_LENGTH},}}', re.DOTALL)


def is_json(text: str) -> bool:
    """A table's title may start with a bracket too, as in [Draft]."""
    return bool(re.match(r'\s*(\{|/[/*]|\[\s*[\[\]{"\d])', text))


def write_json(f: Objective) -> bytes:
    """One row of the instance to a line, which is short and easy to edit."""
    line = partial(json.dumps, ensure_ascii=False)

    def block(value: object) -> str:
        if isinstance(value, dict) and value:
            return "{\n" + ",\n".join(f"    {line(k)}: {line(v)}" for k, v in value.items()) + "\n  }"
        if isinstance(value, list) and value and isinstance(value[0], dict):
            return "[\n" + ",\n".join(f"    {line(row)}" for row in value) + "\n  ]"
        return line(value)

    return ("{\n" + ",\n".join(f"  {line(k)}: {block(v)}" for k, v in f.spec().items()) + "\n}\n").encode()


def read_json(text: str, options: Mapping[str, str]) -> Objective:
    """`options` are settings that overrule the file's."""
    constants: list[str] = []
    spec = _parse(text, constants)
    if not isinstance(spec, dict) or not spec.keys() & {"format", "family"}:
        raise _foreign(spec)
    family = str(spec.get("family")).strip().lower()
    own = next((layout for layout in LAYOUTS.values() if layout.family.family == family), None)
    settings = own.settings if own else ()
    try:
        given = {name: typed_setting(own, name, options[name]).raw for name in settings if own and name in options}
        f = from_dict(spec | given)
        # Some settings, such as the radius, belong to the table from which the instance was made.
        if options.keys() - given.keys() and options.keys() <= (sheet := to_sheet(f)).settings.keys():
            settings = tuple(sheet.settings)
            f = from_sheet(replace(sheet, settings={**sheet.settings, **options}))
    except InstanceError as error:
        match error.places:
            case ((str(name),),) if name in options and name in settings:
                raise NeedsOption(name, f"The {name} cannot be used: {error.cause}") from None
            case ((str(name),),) if name in settings and spec.get(name) is None:
                why = f"The file holds a {family} instance, but not its {name}."
                raise NeedsOption(name, why, cure=f"Give it with --{name}.") from None
        raise
    if unused := [name for name in options if name not in settings]:
        raise IncMaxError(f"The file holds a {family} instance with no {unused[0]} to set. Leave that option out.")
    # In a number's place these were refused above, with that place.
    if constants:
        raise IncMaxError(f"{constants[0]} is not allowed in JSON. Put it in double quotes if it is a name.")
    return f


def _foreign(spec: object) -> IncMaxError:
    found = "a list" if isinstance(spec, list) else "an empty object"
    if isinstance(spec, dict) and spec:
        found = f"an object with {listed([quoted(name) for name in spec])}"
    return IncMaxError(
        f"This JSON is {found}, so it seems to be another program's. "
        'An instance is one object that starts like {"format": 1, "family": …}. '
        "Export the edges, items or places as a CSV table, one to a row, and open that."
    )


def _parse(text: str, constants: list[str]) -> object:
    def constant(word: str) -> str:
        constants.append(word)
        return word

    _check_bounds(text)
    try:
        spec = json.loads(text, parse_float=str, parse_int=str, parse_constant=constant, object_pairs_hook=_object)
        json.dumps(spec, ensure_ascii=False).encode()
    except json.JSONDecodeError as error:
        raise IncMaxError(
            f"The JSON breaks off at {_position(text, error.pos)}: {error.msg.removesuffix(' at')}. "
            "Check the commas, double quotes and brackets there; JSON has no comments or decimal commas."
        ) from None
    except UnicodeError:
        raise IncMaxError(r"The JSON holds half a character, such as \ud800. Remove it.") from None
    return spec


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = {}
    for name, value in pairs:
        if name in fields:
            shown = name.encode(errors="replace").decode()
            raise IncMaxError(f"The key {quoted(shown)} is there twice in one object. Remove or rename one.")
        fields[name] = value
    return fields


def _check_bounds(text: str) -> None:
    depth = 0
    for match in _TOKEN.finditer(text):
        token = match[0]
        depth += (token in "[{") - (token in "]}")
        if depth > caps.JSON_DEPTH:
            problem = f"is nested more than {caps.JSON_DEPTH} levels deep"
        elif token[0] != '"' and len(token) >= caps.NUMBER_LENGTH:
            problem = "has a number with too many digits"
        elif len(token) > caps.JSON_TEXT_LENGTH:
            problem = f"has a text of more than {caps.JSON_TEXT_LENGTH} characters"
        else:
            continue
        raise IncMaxError(f"The JSON {problem} at {_position(text, match.start())}. Shorten it.")


def _position(text: str, offset: int) -> str:
    lines = re.split(r"\r\n|\r|\n", text[:offset])
    return f"line {len(lines)}, column {len(lines[-1]) + 1}"
