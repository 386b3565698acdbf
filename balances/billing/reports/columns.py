"""The report's columns, known by their keys."""

from finance_portal.core.text import searchable


def key_of(header: str) -> str:
    """The same in any case or punctuation: "SSP fee" and "ssp_fee" are both "sspfee"."""
    return "".join(char for char in searchable(header) if char.isalnum())
