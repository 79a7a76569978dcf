"""Turn a normalised message into tokens and digits, so that one finder serves every language."""

from functools import cache

import regex
from text_to_num import alpha2digit

from nlp.text import number_words
from nlp.text.languages import COMMON_LANGUAGES, Language, month_words
from nlp.text.normalise import strip_accents

_TEXT2NUM_LANGUAGES = ("de", "es", "fr", "it", "nl", "pt")
_WORD = regex.compile(r"[\p{L}\p{M}]+")
_WORD_BESIDE_NUMBER = regex.compile(r"(?<=\d(?:er)?(?: de)?[ ./-]+)\p{L}+|\b\p{L}+(?=[ ./-]+\d)")


def translate(text: str, language: Language, guests: list[str]) -> str:
    """The guests are other languages, whose full month names are understood as well."""
    for pattern, replacement in language.rewrites:
        text = pattern.sub(replacement, text)
    if language.code in _TEXT2NUM_LANGUAGES:
        # French "sept" and Portuguese "dez" are numbers, but beside digits they are months.
        text = _months_beside_numbers(text, language)
        text = alpha2digit(text, language.code, 0).replace("º", "o")
        if regex.search(r"\d{4}", text):
            text = _months_beside_numbers(text, language)
    text = language.ordinal.sub("TH ", strip_accents(text))
    text = language.phrase.sub(lambda phrase: f" {language.token(phrase[0])} ", text)
    months = {
        word: month
        for code in reversed(guests)
        if code != language.code
        for word, month in month_words(code).items()
        if len(word) > 3
    }
    if months:
        text = _WORD.sub(
            lambda word: f" {months[word[0]]} " if word[0] in months else word[0], text
        )
    return " ".join(text.split())


def _months_beside_numbers(text: str, language: Language) -> str:
    return _WORD_BESIDE_NUMBER.sub(lambda word: language.months.get(word[0], word[0]), text)


def read_number_words(text: str, language: Language) -> str:
    return number_words.to_digits(text) if language.code == "en" else text


def languages_of_months(text: str) -> list[str]:
    """The common languages whose month names the text uses, English apart."""
    owners = _month_owners()
    words = _WORD.findall(strip_accents(text))
    named = {code for word in words for code in owners.get(word, ())}
    return [code for code in COMMON_LANGUAGES if code in named]


@cache
def _month_owners() -> dict[str, list[str]]:
    owners: dict[str, list[str]] = {}
    for code in COMMON_LANGUAGES:
        for word in month_words(code).keys() - month_words("en").keys():
            owners.setdefault(word.split()[0], []).append(code)
    return owners
