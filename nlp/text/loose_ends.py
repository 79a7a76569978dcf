"""Notice words that change a date but that no rule could read.

Answering the rest of "three working days after 3 July" would give a wrong date with confidence.
"""

import regex

from nlp.text.scan import MARK, MARK_DIGITS
from nlp.text.tokens import MONTH, UNIT, WEEKDAY

_MEASURE = (
    rf"(?:{UNIT}|{WEEKDAY}"
    r"|\b(?:hours|hrs|minutes|seconds|nights|sleeps|quarters?|weekends?|(?!holi)\p{Ll}{3,6}days))"
)
_NEARBY = rf"[^{MARK_DIGITS}]{{0,24}}"
_LOOSE_END = regex.compile(
    "|".join(
        (
            r"UNREAD",
            rf"{_MEASURE} (?:AFTER|BEFORE|AGO|NEAREST) (?:(?:THE|OF|ON) ){{0,2}}{MARK}",
            rf"{MARK} (?:PLUS|MINUS|\+) ?[1-9]\d*(?:\.\d+)?(?: {_MEASURE}|\W*$)",
            rf"{MARK} {_NEARBY}{UNIT} (?:LATER|EARLIER|AFTER NEXT|BEFORE LAST)",
            rf"{MARK} (?:(?:WEEKS|FORTNIGHTS)\W*$|AND (?:FILLER )?HALF)",
            rf"{MARK} \W*OOPS {_NEARBY}(?:\d|{MONTH}|{MARK}|{UNIT} (?:AFTER|BEFORE))",
            rf"{MARK} \* {MARK}",
        )
    )
)


def has_loose_end(scanned: str) -> bool:
    return bool(_LOOSE_END.search(scanned))
