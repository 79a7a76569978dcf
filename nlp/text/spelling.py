"""Mend a misspelt month, where the numbers around it make a date likely."""

from collections.abc import Mapping

import regex
from rapidfuzz.distance import OSA

_WORD = regex.compile(r"(?<!\p{L})\p{Ll}{3,12}(?!\p{L})")
_BETWEEN_DAY_AND_YEAR = regex.compile(r"(?<=\d(?:TH)?(?: OF)?[ ./-]*)\p{Ll}+(?: OF)?[ ,./-]*\d{4}")
_BEFORE_DAY_AND_YEAR = regex.compile(r"\p{Ll}+[ .]*\d\d?(?:TH)?[ ,]+\d{4}")


def mend_months(text: str, months: Mapping[str, str]) -> tuple[str, set[str]]:
    """The text with month tokens for near misses, and those tokens."""
    mended = set()

    def mend(word: regex.Match[str]) -> str:
        close = {
            token
            for name, token in months.items()
            if name[0] == word[0][0] and _resembles(word, name)
        }
        if len(close) != 1:
            return word[0]
        mended.update(close)
        return f" {close.pop()} "

    return " ".join(_WORD.sub(mend, text).split()), mended


def _resembles(match: regex.Match[str], name: str) -> bool:
    word = match[0]
    distance = OSA.distance(word, name)
    is_cut_short = len(word) > 3 and name.startswith(word)
    if len(name) < 4 and sorted(word) != sorted(name):
        return False
    if distance > (2 if len(name) > 6 else 1) and not is_cut_short:
        return False
    # A short word is too easily a real one ("match", "jury") without a whole date around it.
    if len(name) > 5 and len(word) > 5 and not word.startswith(name):
        return True
    patterns = (_BETWEEN_DAY_AND_YEAR, _BEFORE_DAY_AND_YEAR)
    return any(pattern.match(match.string, match.start()) for pattern in patterns)
