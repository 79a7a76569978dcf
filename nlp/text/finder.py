"""Find the dates that a translated message asks about, each with its tense."""

from dataclasses import dataclass, replace
from enum import Enum, auto

import regex

from nlp.reading import Partial
from nlp.text.mentions import DayAndMonth, DayWord, Mention, Offset, Written, Year, YearForm
from nlp.text.numeric_rules import LOOSE_NUMBERS, TIGHT_NUMBERS
from nlp.text.relative_rules import RELATIVE_DATES
from nlp.text.scan import MARK, Match, Scan
from nlp.text.tokens import MONTH_NAMES, STEP, STEPS
from nlp.text.written_rules import PART_DATES, WHOLE_DATES

_RULES = (*TIGHT_NUMBERS, *WHOLE_DATES, *LOOSE_NUMBERS, *PART_DATES, *RELATIVE_DATES)
_LISTED = regex.compile(r" (?:[,&-] )?(?:AND )?(?:THE )?(?<!^ )")
_QUESTION_TENSE = regex.compile(rf"(?:DAYS|WEEKS) (?:{MARK} )?(WAS|WILL|IS)\b")
_TENSE = regex.compile(r"\b(WAS|WILL|IS)\b")
_STRAY_YEAR = regex.compile(rf"(?P<step>{STEP}) YEARS|\b(?:IN|YEARS|OF) (?P<year>[12]\d{{3}})\b")


class Tense(Enum):
    WAS = auto()
    IS = auto()
    WILL = auto()


@dataclass(frozen=True, slots=True)
class Asked:
    mention: Mention
    tense: Tense


def scan(text: str, *, year_first: bool) -> Scan:
    result = Scan(text, year_first)
    result.apply(_RULES)
    return result


def dates_asked(result: Scan) -> list[Asked]:
    """A written date wins over a stray "today" beside it, unless the two are in one list."""
    lists: list[list[Match]] = []
    for mark in result.marks():
        if lists and _LISTED.fullmatch(result.text[lists[-1][-1].end() : mark.start()]):
            lists[-1].append(mark)
        else:
            lists.append([mark])
    ranks = [max(_rank(result.mention(mark[0])) for mark in marks) for marks in lists]
    best = max(ranks, default=0)
    stray_year = _stray_year(result)
    questions = list(_QUESTION_TENSE.finditer(result.text))
    asked = []
    for marks, rank in zip(lists, ranks, strict=True):
        if rank == best:
            tense = _tense(marks[0], questions)
            mentions = _share_year([result.mention(mark[0]) for mark in marks], stray_year)
            asked += [Asked(mention, tense) for mention in mentions]
    return asked


def _rank(mention: Mention) -> int:
    match mention:
        case Partial(month=None):
            return 0
        case DayWord(year=None):
            return 1
        case Partial():
            return 2
        case Offset(base=DayWord()):
            return 3
        case Written() | Offset() | DayWord():
            return 4
        case _:
            return 3


def _tense(mark: Match, questions: list[Match]) -> Tense:
    """That of the question, or failing that of the nearest verb."""
    nearby = max(0, mark.start() - 80), mark.end() + 80
    verbs = questions or list(_TENSE.finditer(mark.string, *nearby))
    if not verbs:
        return Tense.IS
    earlier = [verb for verb in verbs if verb.start() < mark.start()]
    return Tense[(earlier[-1] if earlier else verbs[0])[1]]


def _stray_year(result: Scan) -> Year | None:
    """A year elsewhere in the message: "my birthday is 3 March; what day is it next year?"."""
    if not (match := _STRAY_YEAR.search(result.text)):
        lone = [
            m for m in map(result.mention, (mark[0] for mark in result.marks())) if _rank(m) == 0
        ]
        match lone:
            case [Partial(year=year)] if year > 0:
                return Year(YearForm.WHOLE, year, doubtful=not result.is_bare)
            case _:
                return None
    if match["step"]:
        return Year(YearForm.FROM_NOW, STEPS[match["step"]])
    return Year(YearForm.WHOLE, int(match["year"]), doubtful=True)


def _share_year(mentions: list[Mention], year: Year | None) -> list[Mention]:
    """In "20 July and 9 November 1989" the year is meant for both."""
    shared: list[Mention] = []
    for mention in reversed(mentions):
        if isinstance(mention, Written):
            if not mention.year and year and shared and _spans_new_year(mention, shared[-1]):
                year = replace(year, number=year.number + (1 if year.form is YearForm.BC else -1))
            year = mention.year or year
            shared.append(replace(mention, year=year))
        else:
            shared.append(mention)
    return shared[::-1]


def _spans_new_year(earlier: Mention, later: Mention) -> bool:
    """As in "from 28 December to 3 January 2021"."""
    match earlier, later:
        case Written(day=DayAndMonth(second=first)), Written(day=DayAndMonth(second=second)):
            return first in MONTH_NAMES[-2:] and second in MONTH_NAMES[:2]
        case _:
            return False
