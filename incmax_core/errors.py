"""The refusals that a user can meet. Each message is plain text, ready to show."""

Place = tuple[str | int, ...]


class IncMaxError(ValueError):
    """Input that cannot be used, or work that cannot be finished."""


class InstanceError(IncMaxError):
    """A faulty instance. `places` are paths into its JSON form, such as ("groups", 2, "size")."""

    def __init__(self, cause: str, *places: Place) -> None:
        self.cause = cause
        self.places = places
        where = " and ".join(_spell(place) for place in places if place)
        super().__init__(f"{where}: {cause}" if where else cause)


class OutOfTime(IncMaxError):
    """The solver's budget ran out before it had proven every optimum."""


def quoted(text: object) -> str:
    """A user's text, shortened to fit inside a message."""
    shown = str(text)
    return f"“{shown if len(shown) <= 40 else shown[:39] + '…'}”"


def _spell(place: Place) -> str:
    return ", ".join(f"row {part + 1}" if isinstance(part, int) else quoted(part) for part in place)
