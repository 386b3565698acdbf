"""Keeping CSV text from running as a formula, and getting the text back."""

import re

# Apostrophes are skipped so that text which already starts with one survives the round trip.
_FORMULA = re.compile(r"'*(?:[\t\r\n]|\s*[-=+@－＝＋＠])")


def defuse(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text


def restore(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
