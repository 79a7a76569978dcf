"""Dates with a month or a named day in words."""

import regex

from core import Weekday
from nlp.reading import Partial
from nlp.text.mentions import DayAndMonth, Written
from nlp.text.named_days import NAMED_DAYS, Counted
from nlp.text.scan import Match, Rule, Scan
from nlp.text.tokens import MONTH, STEP, UNIT, WEEKDAY, any_of, month_number
from nlp.text.years import (
    ANY_YEAR,
    LIKELY_YEAR,
    NUMBER_END,
    NUMBER_START,
    SEPARATOR,
    SURE_YEAR,
    read_year,
)

_MONTH = rf"(?P<month>{MONTH})"
_DAY = r"(?P<day>\d\d?)(?:TH(?: DAYS)?|(?!\d))"
_DAY_MONTH = rf"{NUMBER_START}{_DAY}{SEPARATOR}(?:(?:OF|(?<=TH |DAYS )IN) )?{_MONTH}"
_MONTH_DAY = rf"{_MONTH}{SEPARATOR}(?:THE )?{_DAY}"
_DAYS_MONTH = (
    rf"{NUMBER_START}(?<!-)(?:{_DAY}(?:-| ?& ?|\.? AND (?:THE )?)){{1,4}}{_DAY}\.? (?:OF )?{_MONTH}"
)
_MONTH_DAYS = (
    rf"{_MONTH} {_DAY}(?:-| ?& ?| AND (?:THE )?){_DAY}(?!\.?(?: OF)? {MONTH}| {UNIT}| \p{{Ll}})"
)
_YEAR_BEFORE = (
    rf"(?:(?P<era>BC|AD) (?P<year>\d{{1,4}})|{NUMBER_START}(?P<year>\d{{4}})(?: YEARS)?"
    rf"|(?P<step>{STEP}) YEARS){SEPARATOR}(?:(?:ON|THE) ){{0,2}}"
)
_TIGHT = " ?[-/.] ?"
# "May 5 days" is a count of days. An ordinal, which ends in a letter, is never one.
_NOT_A_COUNT = rf"(?<!\d)|{NUMBER_END}(?! {UNIT})"
_NOT_A_TIME = rf"(?!(?<=\d(?:TH|\.)? ){MONTH} \d\d?\.\d\d)"  # "3 Sept 19.45"

_INTRODUCED = regex.compile(r"(?<=\b(?:ON|THE|IS|WAS|WILL|AND|AFTER|BEFORE) )")
_PHRASE_ENDS = regex.compile(r"$| ?[^\w ]| (?:AND|IS|WAS|WILL|ASK)\b")


def _dated(match: Match, _: Scan) -> list[Written]:
    year = read_year(match)
    return [Written(DayAndMonth(day, match["month"]), year) for day in match.captures("day")]


def _unless_a_verb(match: Match, scan: Scan) -> list[Written]:
    """ "One may ask" and "march 20 miles" are no dates."""
    is_clear = (
        match["month"] not in ("MAY", "MARCH")
        or regex.search(r"OF|(?:MAY|MARCH) .*TH", match[0])
        or _INTRODUCED.match(match.string, match.start())
        or _PHRASE_ENDS.match(match.string, match.end())
    )
    return _dated(match, scan) if is_clear else []


def _named(match: Match, _: Scan) -> list[Written]:
    return [Written(NAMED_DAYS[match["name"]], read_year(match))]


def _counted(match: Match, _: Scan) -> list[Written]:
    weekday = Weekday[match["weekday"]] if match["weekday"] else None
    nth = int(match["nth"]) if match["nth"] else None
    return [Written(Counted(month_number(match["month"]), weekday, nth), read_year(match))]


def _month_of_year(match: Match, _: Scan) -> list[Partial]:
    year = int(match["year"])
    return [Partial(1 - year if match["bc"] else year, month_number(match["month"]))]


def _rules(*patterns: str) -> tuple[Rule, ...]:
    return tuple(Rule(regex.compile(pattern), _dated) for pattern in patterns)


# The fuller and the less doubtful a form, the earlier it claims its words.
WHOLE_DATES = (
    Rule(
        regex.compile(
            rf"(?:(?<!\d)(?P<nth>[1-5])TH (?P<weekday>{WEEKDAY})"
            rf"|LAST (?:(?P<weekday>{WEEKDAY})|DAYS))"
            rf" (?:OF|IN) {_MONTH}(?:{SURE_YEAR})?"
        ),
        _counted,
    ),
    *_rules(
        _DAYS_MONTH + SURE_YEAR,
        _DAY_MONTH + SURE_YEAR,
        _MONTH_DAYS + SURE_YEAR,
        _MONTH_DAY + SURE_YEAR,
        rf"{_YEAR_BEFORE}{_MONTH_DAY}(?:{_NOT_A_COUNT})",
        _YEAR_BEFORE + _DAY_MONTH,
        rf"{_MONTH}{_TIGHT}(?P<year>\d{{4}}){_TIGHT}{_DAY}",
        rf"{NUMBER_START}{_DAY}{_TIGHT}(?P<year>\d{{4}}){_TIGHT}{_MONTH}",
        rf"{_MONTH} (?P<year>\d{{4}}) ?,? (?:ON )?THE {_DAY}(?! \p{{Ll}})",
    ),
)
PART_DATES = (
    *_rules(_DAY_MONTH + LIKELY_YEAR, _DAYS_MONTH, _MONTH_DAYS),
    Rule(regex.compile(_NOT_A_TIME + _MONTH_DAY + LIKELY_YEAR), _unless_a_verb),
    Rule(
        regex.compile(
            rf"(?:{_YEAR_BEFORE}|(?P<which>{STEP}) )?(?P<name>{any_of(*NAMED_DAYS)}){ANY_YEAR}?"
        ),
        _named,
    ),
    Rule(
        regex.compile(
            rf"{_MONTH}{SEPARATOR}(?:OF |IN )?(?:(?P<year>[1-9]\d{{0,3}})(?P<bc> BC)"
            rf"|(?P<year>[1-9]\d{{2,3}}){NUMBER_END})"
        ),
        _month_of_year,
    ),
    Rule(regex.compile(rf"(?:(?P<which>{STEP}) )?{_DAY_MONTH}(?! THE \d+TH)"), _unless_a_verb),
    Rule(regex.compile(rf"(?:(?P<which>{STEP}) )?{_MONTH_DAY}(?:{_NOT_A_COUNT})"), _unless_a_verb),
)
