"""What can be wrong with a file or a cell. Every message is fit to show to the user."""

_LONGEST_QUOTE = 40


class SheetError(ValueError):
    """The file as a whole cannot be read or written."""


class CellError(ValueError):
    """One cell cannot be read; the rest of the file may be fine."""


class AmbiguousNumber(CellError):
    """The number has two readings, and picking a number format would settle it."""


class AmbiguousDate(CellError):
    """The date has two readings, and picking a date order would settle it."""


def as_written(value: object) -> str:
    """A cell without what Python adds: the `.0` of a whole number, the midnight of a day."""
    return str(value).removesuffix(".0" if isinstance(value, float) else " 00:00:00")


def quote(value: object) -> str:
    """Show what the user wrote inside a message, cut short if it is long."""
    text = " ".join(as_written(value).split())
    if len(text) > _LONGEST_QUOTE:
        text = text[:_LONGEST_QUOTE] + "…"
    return f"“{text}”"
