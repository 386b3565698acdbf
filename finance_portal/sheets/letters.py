"""Signs that text was read in the wrong code page, here or before it was saved."""

import re
from collections.abc import Iterable
from contextlib import suppress

# The accents of each language that Windows-1252 serves. Danish and Icelandic are left out:
# their letters are what Czech, Polish and Turkish turn into.
_ALPHABETS = [
    frozenset(letters)
    for letters in ("àâçéèêëîïôœùûüÿ", "äöüßé", "áéíóúüñ", "àèéìòù", "áâãàçéêíóôõú", "åäöé")
]
_WORD = re.compile(r"[^\W\d_ªº¹²³¼½¾]+")
_MISPLACED = re.compile(
    r"""
    [^\x00-\x7f]{3} | ^[^\x00-\x7f]{2}$
    | [ìò]. | ñ(?![aeiouáéíóú]) | õ(?!e) | ã(?![oes]|$) | ^è. | è[aeiouy] | ê[^celmnpqtv]
    | ^ï | [^aeiou]ï | (?<!o)ù(?!$) | î$
    """,
    re.VERBOSE,
)
_ODD_SYMBOL = re.compile(
    r"""
    [¡¿£¥€«„“‘](?<=[^\W\d_].)[^\W\d_] | [£¥][^\W\d_] | [¡¿](?<=[^\W\d_].)
    | [^\W\d_][©®°²³…•–—™”»§·][a-z] | [‚ƒ†‡ˆ‰‹›˜¢¤¦¨¬¯±´µ¶¸¹¼½¾÷] | [^\W\d_m]³
    """,
    re.VERBOSE,
)
# What became of UTF-8 that was opened as Windows-1252, and of a letter that was lost.
_SECOND_BYTE = "[\x80-\x9f¡-¿ŒœŠšŸŽžƒˆ˜‚„†‡‰‹›€]"
_GARBLED = re.compile(
    f"\ufffd|[a-z][ÂÃ]|â[€‚„]|[ÂÃÅÄ]{_SECOND_BYTE}|[ã-é]{_SECOND_BYTE}{{2}}|(?:[ÐÑ][^ -~]){{2}}"
)


def look_western(texts: Iterable[str]) -> bool:
    """Whether each word could be one of a Western language, so that Windows-1252 was right."""
    for text in texts:
        if text.isascii():
            continue
        if _ODD_SYMBOL.search(text) or not all(map(_is_western, _WORD.findall(text))):
            return False
    return True


def looks_garbled(text: str) -> bool:
    return not text.isascii() and bool(_GARBLED.search(text))


def ungarbled(text: str) -> str:
    """What the text was, if it is UTF-8 that a spreadsheet opened as Windows-1252."""
    if not text.isascii():
        for encoding in ("cp1252", "latin-1"):
            with suppress(UnicodeError):
                return text.encode(encoding).decode("utf-8-sig")
    return text


def _is_western(word: str) -> bool:
    if word.isascii():
        return True
    lower = word.lower()
    accents = {letter for letter in lower if not letter.isascii()}
    has_stray_capital = not word.replace("ß", "").isupper() and any(
        letter.isupper() and not letter.isascii() for letter in word[1:]
    )
    return (
        any(accents <= alphabet for alphabet in _ALPHABETS)
        and not has_stray_capital
        and not _MISPLACED.search(lower)
    )
