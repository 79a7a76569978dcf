"""Remove the differences of script and typography that carry no meaning."""

import unicodedata

import regex

from nlp.text.tokens import MONTH_NAMES

_INVISIBLE = regex.compile(r"[\p{Cf}\p{Co}\p{Cs}\ufe0f\u20e3]")
_OTHER_DIGIT = regex.compile(r"(?![0-9])\p{Nd}")
_DASH = regex.compile(r"[\p{Pd}−]")
_PUNCTUATION = str.maketrans("’‘`´ʼ⁄∕،、。٫", "'''''//,,..")
_LOOKALIKES = str.maketrans("ıیک", "iيك")
_ACCENT = regex.compile(r"[\u0300-\u036f\u064b-\u0655]")
_TIME_OF_DAY = regex.compile(
    r"(?:\bat |(?<=\d)t)?(?<!\d|\d:)\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?!:?\d)"
    r"(?: ?[ap]\.?m\b)?(?: ?(?:z|utc|gmt|bst|ces?t|[ecmp][sd]t)\b)?(?:[+-]\d\d:?\d\d\b| \+\d{4})?"
    r"|\bat \d\d?\.\d\d\.\d\d(?!\d)|(?<=\d{8})t\d{4,6}z?"
)
_GROUPED_NUMBER = regex.compile(
    r"(?<![\d.,/-])\d{1,3}[,.]000(?![\d/-]|[.,]\d)|\b\d+,\d{3}(?= days)"
    r"|(?<= del? )[12]\.\d{3}\b"
)

_NUMERAL = r"(?:\d{1,5}|[〇零一二三四五六七八九十]{1,4})"
_EAST_ASIAN_DATE = regex.compile(
    rf"(?:(?P<bc>公元前|紀元前|西元前|기원전)? ?(?P<year>{_NUMERAL}) ?[年년] ?)?"
    rf"(?P<month>{_NUMERAL}) ?[月월](?: ?(?P<day>{_NUMERAL}) ?[日号號일]?)?"
)


def normalise(text: str) -> str:
    """Lower case, with ASCII digits, plain punctuation and no time of day."""
    text = unicodedata.normalize("NFKC", text.translate(_PUNCTUATION))
    text = _INVISIBLE.sub("", text).lower()
    text = _OTHER_DIGIT.sub(lambda digit: str(unicodedata.decimal(digit[0], "")), text)
    text = _DASH.sub("-", " ".join(text.split()))
    text = _GROUPED_NUMBER.sub(lambda number: regex.sub(r"\D", "", number[0]), text)
    text = _EAST_ASIAN_DATE.sub(_spell_east_asian, _TIME_OF_DAY.sub(" ", text))
    return " ".join(text.split())


def strip_accents(text: str) -> str:
    bare = _ACCENT.sub("", unicodedata.normalize("NFD", text))
    return unicodedata.normalize("NFC", bare).translate(_LOOKALIKES)


def _spell_east_asian(match: regex.Match[str]) -> str:
    month = int(_digits(match["month"]))
    year = _digits(match["year"] or "")
    day = _digits(match["day"] or "")
    if not 1 <= month <= 12:
        return f" {year}-{month}-{day} "
    return f" {day and day + 'TH'} {MONTH_NAMES[month - 1]} {year} {'BC' if match['bc'] else ''} "


def _digits(numeral: str) -> str:
    tens, ten, units = numeral.partition("十")
    if ten:
        numeral = (tens or "1") + (units or "0")
    return "".join(str(int(unicodedata.numeric(char)) % 10) for char in numeral)
