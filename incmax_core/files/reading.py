"""What reading a file gives: an objective with notes, or a question."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..errors import IncMaxError
from ..objectives import Objective

# Each option, with a value to show in messages.
OPTIONS = {
    "share": "1/2",
    "capacity": "12",
    "source": "s",
    "sink": "t",
    "radius": "60",
    "decimal": "comma",
    "encoding": "cp1250",
}
Options = Mapping[str, str]


@dataclass(frozen=True)
class Reading:
    f: Objective
    notes: tuple[str, ...]


class NeedsOption(IncMaxError):
    """The file alone does not settle something, and the option for it is missing or unusable."""

    def __init__(self, option: str, why: str) -> None:
        self.option = option
        super().__init__(
            f"{why} In the app, fill in the field “{option}” beside the upload; "
            f"on the command line, give --{option}, as in --{option} {OPTIONS[option]}."
        )


def missing_setting(setting: str, layout: str) -> NeedsOption:
    unit = " in km" if setting == "radius" else ""
    return NeedsOption(setting, f"The file holds a {layout} instance, but not its {setting}{unit}.")


def given_options(raw: Mapping[str, object]) -> Options:
    """The options as text. An empty field counts as not given."""
    for unknown in raw.keys() - OPTIONS.keys():
        raise IncMaxError(f"There is no option {unknown}. Choose from {', '.join(OPTIONS)}.")
    options = {name: text for name, value in raw.items() if value is not None and (text := str(value).strip())}
    if "decimal" in options:
        options["decimal"] = options["decimal"].lower()
        if options["decimal"] not in ("point", "comma"):
            raise NeedsOption("decimal", "The decimal mark must be “point” or “comma”.")
    return options
