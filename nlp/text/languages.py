"""Each language's date words: dateparser's data, mended and extended by words.toml."""

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

import regex
from dateparser.data.languages_info import language_locale_dict
from dateparser.languages.loader import default_loader

from nlp.reading import Order
from nlp.text.normalise import strip_accents
from nlp.text.tokens import MONTH_NAMES, WEEKDAY_NAMES

COMMON_LANGUAGES = "en es fr de pt it nl ru uk pl tr id sv ro el ar fa hi zh ja ko".split()

_OWN_WORDS = tomllib.loads(files(__package__).joinpath("words.toml").read_text("utf-8"))
_UNITS = {unit: f"{unit.upper()}S" for unit in ("day", "week", "fortnight", "month", "year")}
_UNITS |= {"decade": "DECADES", "century": "CENTURIES"}
_RELATIVE = {
    "0 second ago": "NOW",
    "0 day ago": "TODAY",
    "1 day ago": "YESTERDAY",
    "in 1 day": "TOMORROW",
    **{f"{days} day ago": f"{days} DAYS AGO" for days in (2, 3)},
    **{f"in {days} day": f"IN {days} DAYS" for days in (2, 3)},
    **{
        key.format(unit): f"{step} {_UNITS[unit]}"
        for unit in ("week", "month", "year")
        for key, step in (("1 {} ago", "LAST"), ("0 {} ago", "THIS"), ("in 1 {}", "NEXT"))
    },
}
_DATEPARSER_NUMBER = r"(\d++[.,]?\d*+)"
_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Hangul}\p{Thai}"
_LETTER = rf"[[\p{{L}}\p{{M}}]--[{_UNSPACED}]]"
_JOINT = r"[ .'-]{1,2}"
_WORD_BREAK = regex.compile(r"[ .'-]+")


@dataclass(frozen=True, slots=True)
class Language:
    code: str
    tokens: Mapping[str, str]
    phrase: regex.Pattern[str]
    ordinal: regex.Pattern[str]
    rewrites: tuple[tuple[regex.Pattern[str], str], ...]
    months: Mapping[str, str]

    def token(self, phrase: str) -> str:
        return self.tokens[_key(phrase)]


def language_code(locale: str) -> str:
    code = locale.replace("_", "-").partition("-")[0].lower()
    return code if code in language_locale_dict else "en"


@lru_cache(maxsize=1024)
def usual_order(locale: str) -> Order | None:
    """How the locale writes 03/04/2021. Bare English and year-first locales decide nothing."""
    return {"DMY": Order.DAY_FIRST, "MDY": Order.MONTH_FIRST}.get(_date_order(locale))


def writes_year_first(locale: str) -> bool:
    return language_code(locale) != "en" and _date_order(locale) == "YMD"


def _date_order(locale: str) -> str:
    code = language_code(locale)
    regional = f"{code}-{locale.replace('_', '-').rpartition('-')[2].upper()}"
    if regional in language_locale_dict[code]:
        return str(_info(regional).get("date_order"))
    if code == "en":
        return "MDY" if locale.lower().replace("_", "-") == "en-us" else ""
    return str(_info(code).get("date_order"))


@cache
def month_words(code: str) -> dict[str, str]:
    own = _OWN_WORDS.get(code, {})
    return {
        _key(word): month
        for month in MONTH_NAMES
        for word in (*_info(code).get(month.lower(), ()), *own.get(month, ()))
        if len(word) > 1 and not word[0].isdigit()
    }


@cache
def language(code: str) -> Language:
    own = dict(_OWN_WORDS.get(code, {}))
    suffixes = "|".join(own.pop("ordinals", ["(?!)"]))
    rewrites = tuple((regex.compile(old), new) for old, new in own.pop("rewrites", ()))
    dropped = ["", *own.pop("drop", ()), *own.pop("homographs", ())]
    tokens = {_key(phrase): token for phrase, token in _from_dateparser(_info(code))}
    tokens |= month_words(code)
    tokens |= {_key(phrase): token for token, phrases in own.items() for phrase in phrases}
    for phrase in dropped:
        tokens.pop(_key(phrase), None)
    return Language(
        code,
        tokens,
        phrase=_any_phrase(tokens),
        ordinal=regex.compile(
            rf"(?<=\d)(?:{suffixes}| (?:th|st|nd|rd|ste)\b)(?!\p{{L}}{{1,2}}\b|\p{{L}}{{10}})"
        ),
        rewrites=rewrites,
        months=month_words(code),
    )


def _info(locale: str) -> Mapping[str, Any]:
    return default_loader.get_locale(locale).info


def _key(phrase: str) -> str:
    return _WORD_BREAK.sub(" ", strip_accents(phrase.lower())).strip()


def _from_dateparser(info: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Later entries win. Short forms are left out: most are also ordinary words."""
    for weekday in WEEKDAY_NAMES:
        yield from ((word, weekday) for word in info.get(weekday.lower(), ()) if _is_long(word, 5))
    for key, token in {"in": "IN", "ago": "AGO"}.items():
        yield from ((word, token) for word in info.get(key, ()))
    for unit, token in _UNITS.items():
        words = info.get(unit, ())
        yield from ((word, token) for word in words if _is_long(word, 2))
        templates = info.get("relative-type-regex", {})
        for key, before, after in (
            (rf"in \1 {unit}", "IN", "LATER"),
            (rf"\1 {unit} ago", "AGO", "AGO"),
        ):
            for template in templates.get(key, ()):
                yield from _offset_words(template, words, token, before, after)
    for key, token in _RELATIVE.items():
        yield from ((phrase, token) for phrase in info.get("relative-type", {}).get(key, ()))


def _offset_words(
    template: str, units: list[str], unit: str, before: str, after: str
) -> Iterator[tuple[str, str]]:
    """Take the words around the number in a template such as "dentro de N días"."""
    prefix, number, suffix = (part.strip() for part in template.partition(_DATEPARSER_NUMBER))
    if not number or regex.search(r"[\\?(\[]", prefix + suffix):
        return
    if prefix:
        yield prefix, before
        if _is_long(suffix, 3) and " " not in suffix:
            yield suffix, unit
    elif known := [word for word in units if suffix.startswith(word)]:
        marker = suffix.removeprefix(max(known, key=len))
        if regex.match(f"[ {_UNSPACED}]", marker):
            yield marker, after


def _is_long(word: str, letters: int) -> bool:
    return len(word) >= (1 + (letters > 3) if regex.match(f"[{_UNSPACED}]", word) else letters)


def _any_phrase(phrases: Mapping[str, str]) -> regex.Pattern[str]:
    longest_first = sorted(phrases, key=len, reverse=True)
    choices = "|".join(_JOINT.join(map(regex.escape, text.split())) for text in longest_first)
    edge = rf"(?:(?<!{_LETTER})|(?!{_LETTER}))"
    return regex.compile(rf"(?V1){edge}(?=\w)(?:{choices}){edge}")
