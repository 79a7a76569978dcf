"""Dates given by their distance from today or from another date."""

import regex

from core import Weekday
from nlp.reading import Partial
from nlp.text.mentions import DayOfMonth, DayOfWeek, DayWord, Mention, Offset, Written
from nlp.text.scan import MARK, MARK_DIGITS, Match, Rule, Scan
from nlp.text.tokens import DAY_WORDS, DAYS_IN, MONTHS_IN, STEP, STEPS, UNIT, WEEKDAY, any_of
from nlp.text.years import NUMBER_END, NUMBER_START, SURE_YEAR, read_year

_TODAY = DayWord(0)
_AMOUNT = rf"(?P<count>\d{{1,9}}) (?P<unit>{UNIT})"
_SPAN = (
    rf"{NUMBER_START}(?<!\d[/-]){_AMOUNT}(?: (?:, )?(?:AND )?{_AMOUNT}){{0,3}}"
    r"(?! AND (?:FILLER )?HALF)"
)
_BASE = rf"(?:(?:THE|OF|{WEEKDAY}) (?:, )?){{0,3}}(?:(?P<base>{MARK})|NOW)"
_BACKWARD = ("BEFORE", "AGO", "EARLIER", "MINUS", "-")
_WEEKDAY = rf"(?P<weekday>{WEEKDAY})"
_NTH = r"(?<!\d)(?P<nth>\d{1,4})TH"
_GAP = rf"[^\d{MARK_DIGITS}]{{1,60}}"
_AFTER_ON = regex.compile(r"(?<=\bON )")


def _day_word(match: Match, _: Scan) -> list[Mention]:
    return [DayWord(DAY_WORDS[match["word"]], read_year(match))]


def _day_of_month(match: Match, _: Scan) -> list[Mention]:
    return [DayOfMonth(int(match["day"]) if match["day"] else None, STEPS[match["step"]])]


def _lone_ordinal(match: Match, scan: Scan) -> list[Mention]:
    weekday = Weekday[match["weekday"]] if match["weekday"] else None
    is_asked = scan.is_about_dates or _AFTER_ON.match(match.string, match.start())
    step = STEPS.get(match["step"], 0)
    return [DayOfMonth(int(match["day"]), None, weekday, step)] if is_asked or step else []


def _day_of_week(match: Match, _: Scan) -> list[Mention]:
    return [DayOfWeek(Weekday[match["weekday"]], STEPS[match["step"]], "WEEKS" in match[0])]


def _offset(match: Match, scan: Scan) -> list[Mention]:
    parts = match.groupdict()
    base = scan.mention(parts["base"]) if parts.get("base") else _TODAY
    if isinstance(base, Partial):
        return [base]
    sign = -1 if parts.get("way") in (*_BACKWARD, "LAST") else 1
    counts = match.captures("count") if parts.get("count") else ["1"]
    amounts = list(zip(map(int, counts), match.captures("unit"), strict=True))
    months = sum(count * MONTHS_IN.get(unit, 0) for count, unit in amounts)
    days = sum(count * DAYS_IN.get(unit, 0) for count, unit in amounts)
    return [Offset(base, sign * months, sign * days)]


def _weekday_from(match: Match, scan: Scan) -> list[Mention]:
    if isinstance(base := scan.mention(match["base"]), Partial):
        return [base]
    days = 7 * int(match["nth"] or 1) - 6
    return [Offset(base, 0, days if match["way"] == "AFTER" else -days, Weekday[match["weekday"]])]


def _anniversary(match: Match, scan: Scan) -> list[Mention]:
    base = scan.mention(match["base"])
    return (
        [Offset(base, 12 * int(match["nth"]), 0)] if isinstance(base, Written) and base.year else []
    )


def _offset_from_day_word(match: Match, scan: Scan) -> list[Mention]:
    is_near = isinstance(scan.mention(match["base"]), DayWord | DayOfWeek)
    return _offset(match, scan) if is_near else []


def _offset_unless_anchored(match: Match, scan: Scan) -> list[Mention]:
    """ "Ten days later" counts from today only when the message holds no other date."""
    return [] if scan.mentions else _offset(match, scan)


def _what_day_is_it(_: Match, scan: Scan) -> list[Mention]:
    return [] if scan.mentions or not scan.is_about_dates else [_TODAY]


def _lone_year(match: Match, scan: Scan) -> list[Mention]:
    year = int(match["year"])
    return [Partial(1 - year if match["bc"] else year)] if scan.is_about_dates else []


_FROM_BASE = (
    rf"(?:IN )?(?:{_SPAN}|(?<!(?:[\d\p{{Ll}}]|OF) )(?P<unit>DAYS)|THE (?P<unit>{UNIT}))"
    rf" (?P<way>AFTER|BEFORE|AGO) {_BASE}"
)

RELATIVE_DATES = tuple(
    Rule(regex.compile(pattern), read)
    for pattern, read in (
        (rf"(?P<word>{any_of(*DAY_WORDS)})(?:(?= IN \d{{4}}\b(?! {UNIT})){SURE_YEAR})?", _day_word),
        (
            rf"(?:{NUMBER_START}(?P<day>\d\d?)(?:TH|\.)?(?: DAYS)?|LAST DAYS) "
            rf"(?:(?:OF|THE) ){{0,2}}(?P<step>{STEP}) MONTHS",
            _day_of_month,
        ),
        (rf"(?P<step>{STEP}) MONTHS (?:, )?(?:ON )?THE (?P<day>\d\d?)TH", _day_of_month),
        (rf"{_WEEKDAY} (?:OF )?(?P<step>{STEP}) WEEKS", _day_of_week),
        (rf"(?P<step>{STEP}) (?:WEEKS (?:ON )?)?{_WEEKDAY}(?! THE \d+TH\W*$)", _day_of_week),
        (
            rf"(?:(?:(?P<step>{STEP}) )?{_WEEKDAY} (?:, )?)?(?:THE |^)(?P<day>\d\d?)TH"
            r"(?=$| ?[^\w ]| (?:AND|IS|WAS|WILL|ASK|FILLER)\b)",
            _lone_ordinal,
        ),
        (
            rf"(?:(?P<nth>[1-9]\d?)TH )?{_WEEKDAY} (?P<way>AFTER|BEFORE) "
            rf"(?:THE )?(?P<base>{MARK})",
            _weekday_from,
        ),
        (rf"{_NTH} anniversary OF (?:THE )?(?P<base>{MARK})", _anniversary),
        (rf"WAS ASK (?:ON )?(?:THE )?(?P<base>{MARK}) {_GAP} {_NTH} ASK", _anniversary),
        # Twice, for "two weeks after the day before Christmas".
        (_FROM_BASE, _offset),
        (_FROM_BASE, _offset),
        (rf"(?P<base>{MARK}) (?P<way>PLUS|MINUS|[+-]) ?{_SPAN}", _offset),
        (
            rf"(?P<base>{MARK}){_GAP}{_SPAN} "
            r"(?P<way>LATER|EARLIER|AFTER\W*$|BEFORE\W*$)",
            _offset,
        ),
        (
            rf"(?P<base>{MARK}) (?:, )?(?:IN {_SPAN}|{_SPAN} (?P<way>AGO)|(?P<way>AGO) {_SPAN})",
            _offset_from_day_word,
        ),
        (rf"(?P<base>{MARK}) (?P<way>NEXT|LAST) (?P<unit>{UNIT})", _offset_from_day_word),
        (rf"(?:IN )?{_SPAN}(?<=WEEKS|FORTNIGHTS|YEARS) (?P<base>{MARK})", _offset_from_day_word),
        (rf"{_SPAN} (?P<way>AGO)\b", _offset),
        (rf"\b(?P<way>AGO) {_SPAN}", _offset),
        (rf"(?<!(?:times|once|twice) )\bIN {_SPAN}(?! AFTER| BEFORE| OF)", _offset),
        (rf"{_SPAN} (?:LATER|AFTER$)", _offset_unless_anchored),
        (
            rf"(?:{NUMBER_START}(?P<year>[12]\d{{3}}){NUMBER_END}"
            r"|(?P<year>\b[1-9]\d{0,3})(?P<bc> BC))",
            _lone_year,
        ),
        (
            r"(?:ASK (?:DAYS|ASK)(?: OF THE WEEKS)? IS(?: FILLER){0,2}|IS THE (?:ASK|DAYS))"
            r"(?: NOW)?\W*$",
            _what_day_is_it,
        ),
    )
)
