"""Dates written in numbers alone, and the phone, version and serial numbers that are not."""

import regex

from nlp.reading import Order
from nlp.text.mentions import DayAndMonth, Written, Year, YearForm
from nlp.text.scan import Match, Rule, Scan
from nlp.text.tokens import MONTH, UNIT

_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_JOINT = r"(?: ?[-/.\\|_·*,:~] ?| OF | )"
_START = r"(?<![\d$€£#+]|\d[.:])"
_END = r"(?![\d%]|TH)"
_LABEL = regex.compile(
    r"(?r)\b(?:v|ver|version|release|build|python|ios|ip|tel|phone|call|number|no|id|code|pin|order"
    r"|invoice|score|scores|section|chapter|ratio|size|isbn|serial)\b\W*(?:(?:IS|WAS) )?$"
)
_AFTER_ON = regex.compile(r"(?<=\bON )")
_MORE_NUMBERS = {
    joint: (regex.compile(rf"(?<=\d{escaped})"), regex.compile(rf"{escaped}\d"))
    for joint in "-/.\\|_·*,:~ "
    for escaped in [regex.escape(joint)]
}


def _three_numbers(match: Match, scan: Scan) -> list[Written]:
    a, b, c = match["a"], match["b"], match["c"]
    joints = {joint.strip() or " " for joint in match.captures("joint")}
    year = a if len(a) > 2 else c
    is_recent = len(year) == 4 and 1500 <= int(year) < 2200
    is_loose = not joints <= set("-/.")
    joints = {" " if joint == "OF" else joint for joint in joints}
    if (len(joints) > 1 and not (len(year) == 4 and (is_recent or scan.is_bare))) or (
        len(a) > 2 and len(c) > 2
    ):
        return []
    if (is_loose or len(year) == 3) and not (is_recent or _is_asked(match, scan)):
        return []
    if not is_recent and (_is_labelled(match) or (joints <= {":", ","} and len(year) < 4)):
        return []
    if _runs_on(match, joints - {" "} if is_recent and scan.is_about_dates else joints):
        return []
    if len(a) > 2 or (len(a) == len(c) == 2 and _leads_with_year(a, b, c, scan)):
        return _year_first(match)
    if len(c) == 1 or (not is_recent and max(int(a), int(b)) > 39):
        return []
    form = YearForm.SHORT if len(c) == 2 else YearForm.WHOLE
    day = DayAndMonth(a, b, dotted=joints == {"."})
    return [Written(day, Year(YearForm.BC if match["bc"] else form, int(c)))]


def _leads_with_year(a: str, b: str, c: str, scan: Scan) -> bool:
    return (int(a) > 39 or scan.year_first) and 1 <= int(b) <= 12 and 1 <= int(c) <= 31


def _year_first(match: Match) -> list[Written]:
    digits = match["a"]
    if match["minus"] and digits.startswith("0"):
        year = Year(YearForm.BC, int(digits) + 1)
    else:
        year = Year(YearForm.SHORT if len(digits) == 2 else YearForm.WHOLE, int(digits))
    return [Written(DayAndMonth(match["b"], match["c"], Order.MONTH_FIRST), year)]


def _eight_digits(match: Match, scan: Scan) -> list[Written]:
    digits = match[0]
    if _is_labelled(match):
        return []
    if regex.fullmatch(r"(1[5-9]|2[01])\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])", digits):
        day, year = DayAndMonth(digits[4:6], digits[6:], Order.MONTH_FIRST), digits[:4]
    elif regex.fullmatch(r"([0-3]\d){2}(1[5-9]|2[01])\d\d", digits) and _is_asked(match, scan):
        day, year = DayAndMonth(digits[:2], digits[2:4]), digits[4:]
    else:
        return []
    return [Written(day, Year(YearForm.WHOLE, int(year)))]


def _roman_month(match: Match, _: Scan) -> list[Written]:
    day = DayAndMonth(match["day"], str(_ROMAN.index(match["month"]) + 1), Order.DAY_FIRST)
    return [Written(day, Year(YearForm.WHOLE, int(match["year"])))]


def _two_numbers(match: Match, scan: Scan) -> list[Written]:
    """ "25/12" could as well be a fraction or a score, so it needs a question around it."""
    numbers = int(match["a"]), int(match["b"])
    if not _is_asked(match, scan) or not 1 <= min(numbers) <= 12 or max(numbers) > 31:
        return []
    return [Written(DayAndMonth(match["a"], match["b"], dotted="." in match[0]), None)]


def _is_asked(match: Match, scan: Scan) -> bool:
    return scan.is_about_dates or bool(_AFTER_ON.match(match.string, match.start()))


def _is_labelled(match: Match) -> bool:
    return bool(_LABEL.search(match.string, max(0, match.start() - 24), match.start()))


def _runs_on(match: Match, joints: set[str]) -> bool:
    """Whether the three numbers are part of a longer chain, as in 133-03-03-2020."""
    return any(
        before.match(match.string, match.start("a")) or after.match(match.string, match.end("c"))
        for before, after in (_MORE_NUMBERS[joint] for joint in joints & _MORE_NUMBERS.keys())
    )


def _three_numbers_joined_by(joint: str) -> Rule:
    return Rule(
        regex.compile(
            rf"(?P<minus>(?<!\S)-)?{_START}(?P<a>\d{{1,4}})(?P<joint>{joint})(?P<b>\d\d?)(?:TH)?"
            rf"(?P<joint>{joint})(?P<c>\d{{1,4}}){_END}(?! {UNIT}(?<!YEARS)|\.?(?: OF)? {MONTH})"
            r"(?P<bc> BC\b)?"
        ),
        _three_numbers,
    )


TIGHT_NUMBERS = (_three_numbers_joined_by("[-/.]"),)
LOOSE_NUMBERS = (
    _three_numbers_joined_by(_JOINT),
    Rule(regex.compile(rf"{_START}\d{{8}}{_END}(?![.,]\d)"), _eight_digits),
    Rule(
        regex.compile(
            rf"{_START}(?P<day>\d\d?)[ ./-]+(?P<month>{'|'.join(_ROMAN)})[ ./-]+(?P<year>\d{{4}})\b"
        ),
        _roman_month,
    ),
    Rule(
        regex.compile(
            r"(?<![\d$€£#+/.:,-])(?P<a>\d\d?)(?:/(?P<b>\d\d?)|\.(?P<b>\d\d|\d(?=\.)))"
            rf"(?![\d%]|[/.:,-]\d| ?\p{{Ll}}| {UNIT})"
        ),
        _two_numbers,
    ),
)
