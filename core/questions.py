"""What a learner can be asked: a whole date, or one step of it."""

import random
from dataclasses import dataclass
from enum import IntEnum
from typing import Self

from core import tables
from core.dates import FIRST_GREGORIAN_DAY, MAX_YEAR, Calendar, Date
from core.working import Direction, anchor_day, weekday_of, work_out, year_step

_DRAWS_TO_FIND_A_FACT = 500


class Level(IntEnum):
    """Stored, and sent on buttons, so the numbers never change."""

    EASY = 0
    MEDIUM = 1
    HARD = 2
    EXPERT = 3

    def years(self, this_year: int) -> range:
        first, last = {
            Level.EASY: (this_year, this_year),
            Level.MEDIUM: (1900, 2099),
            Level.HARD: (1600, 2099),
            Level.EXPERT: (FIRST_GREGORIAN_DAY[0] + 1, MAX_YEAR),
        }[self]
        return range(first, last + 1)


class Skill(IntEnum):
    """Stored, and sent on buttons, so the numbers never change. Each comment gives the subject."""

    DATE = 0  # a day number
    CENTURY = 1  # 19 for the 1900s
    MONTH = 2  # 1 to 12, then 13 and 14 for a leap January and February
    GAP = 3  # a day of the month, negative when counting backward
    DOOMYEAR = 4  # a distance, negative before the anchor year
    ANCHOR = 5  # a year within its century
    YEAR = 6  # the same, to be taken all the way to its digit
    DIGIT = 7  # a month as above, whose code is to be crossed going forward
    SUM = 8  # a total


@dataclass(frozen=True, slots=True)
class Question:
    skill: Skill
    subject: int

    @classmethod
    def about(cls, date: Date) -> Self:
        return cls(Skill.DATE, date.day_number)

    @property
    def date(self) -> Date:
        return Date.from_day_number(self.subject)

    @property
    def direction(self) -> Direction:
        return Direction.BACKWARD if self.subject < 0 else Direction.FORWARD

    @property
    def month(self) -> int:
        return (self.subject - 1) % 12 + 1

    @property
    def is_leap(self) -> bool:
        return self.subject > 12

    @property
    def code(self) -> tables.MonthCode:
        return tables.month_code(self.month, leap=self.is_leap)

    @property
    def wants_weekday(self) -> bool:
        return self.skill in (Skill.DATE, Skill.SUM)

    @property
    def choices(self) -> tuple[int, ...]:
        if self.skill is Skill.MONTH:
            return tuple(10 * left + -left % 7 for left in range(7))
        return tables.ANCHOR_YEARS if self.skill is Skill.ANCHOR else tuple(range(7))

    @property
    def answer(self) -> int:
        size = abs(self.subject)
        match self.skill:
            case Skill.DATE:
                return weekday_of(self.date)
            case Skill.CENTURY:
                return tables.century_anchor(size)
            case Skill.MONTH:
                return int(str(self.code))
            case Skill.GAP:
                return abs(size - anchor_day(size, self.direction))
            case Skill.DOOMYEAR:
                row = tables.doomyear(size)
                return row.forward if self.direction is Direction.FORWARD else row.backward
            case Skill.ANCHOR:
                return year_step(size).anchor
            case Skill.YEAR:
                return year_step(size).value
            case Skill.DIGIT:
                return self.code.left
            case Skill.SUM:
                return size % 7

    def accepts(self, guess: int) -> bool:
        if self.skill is Skill.ANCHOR:  # halfway between two anchors, either will do
            return abs(guess - self.subject) == abs(self.answer - self.subject)
        return guess == self.answer

    @property
    def fact(self) -> "Question | None":
        """The fixed fact that this question rests on, if there is just one."""
        match self.skill:
            case Skill.CENTURY:
                first = tables.CENTURIES[0]
                return Question(Skill.CENTURY, first + (self.subject - first) % 4)
            case Skill.DIGIT:
                return Question(Skill.MONTH, self.subject)
            case Skill.YEAR:
                distance = self.subject - year_step(self.subject).anchor
                return Question(Skill.DOOMYEAR, distance) if distance else None
            case _:
                return self if self.skill in FACTS else None


def _facts(skill: Skill, *subjects: int) -> tuple[Question, ...]:
    return tuple(Question(skill, subject) for subject in subjects)


FACTS = {
    Skill.CENTURY: _facts(Skill.CENTURY, *tables.CENTURIES),
    Skill.MONTH: _facts(Skill.MONTH, *range(1, 15)),
    Skill.GAP: _facts(Skill.GAP, *range(1, 32), *range(-1, -32, -1)),
    Skill.DOOMYEAR: _facts(Skill.DOOMYEAR, *range(1, 16), *range(-1, -14, -1)),
}
DRILLS = (*FACTS, Skill.YEAR)


def steps(date: Date) -> tuple[Question, ...]:
    """The date's working as questions, less any whose answer is already on show."""
    working = work_out(date)
    year, month = working.year, date.month + 12 * working.month.leap
    asked = (
        Question(Skill.CENTURY, working.century.century),
        Question(Skill.ANCHOR, year.year),
        Question(Skill.YEAR, year.year) if year.doomyear.distance else None,
        Question(Skill.GAP, date.day),
        Question(Skill.MONTH, month),
        Question(Skill.DIGIT, month) if working.month.digit else None,
        Question(Skill.SUM, working.total),
    )
    return tuple(step for step in asked if step)


def draw_date(years: range, rng: random.Random, using: Question | None = None) -> Date:
    """Any day of those years; if it can be found, one whose working uses the given fact."""
    first, end = map(Calendar.GREGORIAN.new_year, (years.start, years.stop))
    for _ in range(_DRAWS_TO_FIND_A_FACT):
        # Python keeps only random() the same from version to version, and /daily depends on that.
        date = Date.from_day_number(first + int(rng.random() * (end - first)))
        if using is None or any(step.fact == using for step in steps(date)):
            break
    return date
