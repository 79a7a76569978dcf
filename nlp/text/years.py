"""The ways of writing the year that follows a day."""

import regex

from nlp.text.mentions import Year, YearForm
from nlp.text.scan import Match
from nlp.text.tokens import MONTH, STEP, STEPS

SEPARATOR = r"[ ,./\\|_·*(-]{0,4}"
# A number that is not the tail of a decimal, a time or a sum of money.
NUMBER_START = r"(?<![\d$€£#]|\d[.,:])"
_QUANTITY = r" (?:hours|hrs?|km|kg|miles|euros?|dollars|pounds|eur|usd|gbp)\b"
NUMBER_END = rf"(?![\d%]|[.,:]\d(?!\d{{3}})|TH|{_QUANTITY})"

_LEAD = rf"{SEPARATOR}(?:(?:OF|IN|THE) ){{0,2}}"
_MEASURE = r"DAYS|WEEKS|MONTHS|hour|min\w*|seconds?|times|percent|mile"
SURE_YEAR = (
    rf"{_LEAD}(?:(?:YEARS )?(?P<year>\d{{1,7}})(?: YEARS)?[ .]*(?P<era>BC|AD)\b"
    rf"|(?P<era>BC|AD)[ .]*(?P<year>\d{{1,7}}){NUMBER_END}"
    rf"|(?P<step>{STEP}) YEARS|(?P<ago>\d{{1,4}}) YEARS AGO"
    rf"|(?<=IN )(?P<ahead>\d{{1,3}}) YEARS|(?P<ahead>\d{{1,3}}) YEARS AFTER NOW"
    rf"|(?P<era>YEARS) (?P<year>\d{{1,4}}){NUMBER_END}"
    rf"|(?<!\d)(?P<year>\d{{4,7}})(?!\d|{_QUANTITY})|' ?(?P<year>\d\d){NUMBER_END})"
)
# One to three digits are a year only if they do not plainly count something else.
LIKELY_YEAR = (
    rf"{_LEAD}(?<!\d)(?P<year>\d{{2,3}}|\d(?=\W*$)){NUMBER_END}"
    rf"(?![/-]\d|\p{{Ll}}| (?:{_MEASURE})\b|\.?(?: OF)? {MONTH})"
)
ANY_YEAR = rf"(?:{SURE_YEAR}|{LIKELY_YEAR})"

_BEFORE_PLAIN_WORD = regex.compile(r" (?:\p{Ll}|\d)")
_STANDS_APART = regex.compile(r"(?<= )(?<!OF |' )")


def read_year(match: Match) -> Year | None:
    parts = match.groupdict()
    if step := parts.get("step"):
        return Year(YearForm.FROM_NOW, STEPS[step])
    if parts.get("ago") or parts.get("ahead"):
        return Year(YearForm.FROM_NOW, int(parts["ahead"] or 0) - int(parts["ago"] or 0))
    if not (digits := parts.get("year")):
        which = parts.get("which")
        return Year(YearForm.OCCURRENCE, STEPS[which]) if which else None
    if era := parts.get("era"):
        return Year(YearForm.BC if era == "BC" else YearForm.WHOLE, int(digits))
    doubtful = bool(
        len(digits) < 4
        and _STANDS_APART.match(match.string, match.start("year"))
        and _BEFORE_PLAIN_WORD.match(match.string, match.end("year"))
    )
    return Year(YearForm.SHORT if len(digits) == 2 else YearForm.WHOLE, int(digits), doubtful)
