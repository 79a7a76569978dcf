"""English number words, which run together: "may twenty twenty twenty one" is 20 May 2021.

text2num reads one number at a time. This module decides where one ends and the next begins.
"""

from collections.abc import Iterator
from itertools import combinations

import regex
from text_to_num import text2num

from nlp.text.tokens import MONTH, UNIT

Words = tuple[str, ...]

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen "
).split()
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_IRREGULAR_ORDINALS = {
    "one": "first",
    "two": "second",
    "three": "third",
    "five": "fifth",
    "eight": "eighth",
    "nine": "ninth",
    "twelve": "twelfth",
}
_MISSPELT = {"o": "oh", "zero": "oh", "fourty": "forty", "nineth": "ninth", "twelth": "twelfth"}
_MAX_DATE_WORDS = 12


def spell(number: int) -> str:
    """A number from 0 to 99."""
    if number < 20:
        return _SMALL[number]
    tens, units = divmod(number, 10)
    return _TENS[tens - 2] + (f" {_SMALL[units]}" if units else "")


def spell_ordinal(number: int) -> str:
    *head, last = spell(number).split()
    regular = last[:-1] + "ieth" if last.endswith("y") else last + "th"
    return " ".join([*head, _IRREGULAR_ORDINALS.get(last, regular)])


_CARDINALS = {tuple(spell(n).split()): n for n in range(1, 100)}
_ORDINALS = {tuple(spell_ordinal(n).split()): n for n in range(1, 100)}
_DIGITS = {"oh": 0} | {spell(n): n for n in range(1, 10)}
_PAIRS = {words: n for words, n in _CARDINALS.items() if n >= 10}
_PAIRS |= {("oh", word): n for word, n in _DIGITS.items()}
_DIGIT_PAIRS: dict[Words, int] = {
    (a, b): 10 * tens + n for a, tens in _DIGITS.items() for b, n in _DIGITS.items()
}

NUMBER_WORDS = {word for words in (*_CARDINALS, *_ORDINALS) for word in words}
NUMBER_WORDS |= {"oh", "hundred", "thousand"}
_WORD = rf"(?:{'|'.join([*sorted(NUMBER_WORDS), *_MISSPELT])})\b"
_RUN = regex.compile(rf"\b{_WORD}(?:(?:[ -]|(?<=hundred|thousand) AND ){_WORD})*")
_AFTER_DAY_AND_MONTH = regex.compile(
    rf"(?r)(?:\d(?:TH)?(?: DAYS)?(?: OF)? {MONTH}|{MONTH}(?: THE)? \d\d?(?:TH)?|\d[/.-]\d\d?[/.-]"
    r"|YEARS|AD)[ ,.]*(?:(?:OF|IN|THE|YEARS) )*$"
)
_AFTER_MONTH = regex.compile(rf"(?r){MONTH}[ ,.]*(?:THE )?$")
_BEFORE_UNIT = regex.compile(rf" {UNIT}")
_BEFORE_ERA = regex.compile(r" (?:BC|AD)\b")


def to_digits(text: str) -> str:
    """Rewrite the number words of a translated text, each run as its neighbours suggest."""
    done, position = "", 0
    for run in _RUN.finditer(text):
        done += text[position : run.start()]
        position = run.end()
        words = tuple(_MISSPELT.get(w, w) for w in regex.findall(r"[a-z]+", run[0]))
        done += _read_run(words, before=done[-40:], after=text[position : position + 12]) or run[0]
    return done + text[position:]


def _read_run(words: Words, before: str, after: str) -> str | None:
    if len(words) > _MAX_DATE_WORDS or words == ("oh",):
        return None
    if _BEFORE_UNIT.match(after):
        return _number(words)
    if _BEFORE_ERA.match(after) and (year := _year(words) or _number(words)):
        return year if not _AFTER_MONTH.search(before) else _after_month(words, before) or year
    if _AFTER_MONTH.search(before):
        return _after_month(words, before) or _number(words)
    if _AFTER_DAY_AND_MONTH.search(before) and (year := _year(words)):
        return year
    if after.startswith(" OF ") and (pair := _month_and_day(words)):
        return pair
    return _number(words) or _numeric_date(words) or _year(words) or _year_and_day(words)


def _after_month(words: Words, before: str) -> str | None:
    year = _year(words)
    if year and _AFTER_DAY_AND_MONTH.search(before):
        return year
    # "July nineteen sixty nine" names no day, but "July twelve sixty nine" does.
    if year and 1700 <= int(year) < 2040:
        return year
    return _day(words) or _cheapest(_days_and_years(words)) or year


def _days_and_years(words: Words) -> Iterator[tuple[int, str]]:
    for cut in range(1, len(words)):
        if (day := _day(words[:cut])) and (year := _year(words[cut:])):
            yield _cost(words, cut) + (len(year) == 3) + _is_digits(words[:cut]), f"{day} {year}"


def _month_and_day(words: Words) -> str | None:
    """As in "twelve nine of sixty"."""
    month, day = _CARDINALS.get(words[:1], 13), _day(words[1:])
    return f"{month} {day}" if month <= 12 and day else None


def _year_and_day(words: Words) -> str | None:
    """As in "in nineteen sixty nine twenty first of July"."""
    return _cheapest(
        (_cost(words, cut), f"{year} {day}")
        for cut in range(2, len(words))
        if len(year := _year(words[:cut]) or "") == 4 and (day := _day(words[cut:]))
    )


def _numeric_date(words: Words) -> str | None:
    return _cheapest(_numeric_dates(words))


def _numeric_dates(words: Words) -> Iterator[tuple[int, str]]:
    is_a_year = len(_year(words) or "") == 4
    for first, second in combinations(range(1, len(words)), 2):
        parts = words[:first], words[first:second], words[second:]
        cost = _cost(words, first) + _cost(words, second)
        if cost and (is_a_year or any(part in _ORDINALS for part in parts)):
            continue
        for year_words, pair in ((parts[2], parts[:2]), (parts[0], parts[1:])):
            year = _year(year_words) or ""
            numbers = [(_day(part) or "").removesuffix("TH") for part in pair]
            if not all(numbers) or min(map(int, numbers)) > 12 or max(map(int, numbers)) > 31:
                continue
            is_recent = len(year) == 4 and 1500 <= int(year) < 2200
            # Counting aloud, "one two three four", is no date.
            is_short = len(year) == 2 and (len(words) == 6 or not _is_digits(words))
            oddness = cost + sum(map(_is_digits, parts))
            if year_words is parts[2] and (is_recent or is_short):
                yield oddness, " ".join([*numbers, year])
            elif year_words is parts[0] and is_recent:
                yield oddness + 1, " ".join([year, *numbers])


def _cheapest(readings: Iterator[tuple[int, str]]) -> str | None:
    """The most natural split, unless two are equally natural."""
    ranked = sorted(set(readings))
    is_clear = len(ranked) == 1 or (len(ranked) > 1 and ranked[0][0] < ranked[1][0])
    return ranked[0][1] if is_clear else None


def _cost(words: Words, cut: int) -> int:
    """Cutting "twenty | one" apart is a last resort."""
    around = words[cut - 1 : cut + 1]
    return 3 if around in _CARDINALS or around in _ORDINALS else 0


def _is_digits(words: Words) -> bool:
    return len(words) > 1 and words not in _PAIRS and all(word in _DIGITS for word in words)


def _day(words: Words) -> str | None:
    if words in _ORDINALS:
        return f"{_ORDINALS[words]}TH"
    number = _CARDINALS.get(words) or _DIGIT_PAIRS.get(words)
    return str(number) if number and number < 40 else None


def _year(words: Words) -> str | None:
    """Two digits for a short year, three or four for a whole one."""
    if (pair := _PAIRS.get(words, _DIGIT_PAIRS.get(words))) is not None:
        return f"{pair:02}"
    if "hundred" in words or "thousand" in words:
        number = _number(words) if words[0] not in ("hundred", "thousand") else None
        return number if number and int(number) < 10_000 else None
    for cut in (2, 1):
        century = _CARDINALS.get(words[:cut]) or _DIGIT_PAIRS.get(words[:cut])
        rest = _PAIRS.get(words[cut:], _DIGIT_PAIRS.get(words[cut:]))
        if century and rest is not None:
            return str(100 * century + rest)
    return None


def _number(words: Words) -> str | None:
    if words in _ORDINALS:
        return f"{_ORDINALS[words]}TH"
    if len(words) == 2 and words[0] == "oh" and words in _PAIRS:
        return f"{_PAIRS[words]:02}"
    try:
        return str(text2num(" ".join(words), "en"))
    except ValueError:
        return None
