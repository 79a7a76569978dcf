"""The two usual forms of the Doomsday rule, for comparison with the tables."""

from dataclasses import dataclass

from core import tables
from core.dates import Date, Weekday
from core.working import CenturyStep, century_step


@dataclass(frozen=True, slots=True)
class StandardYear:
    year: int

    @property
    def leap_days(self) -> int:
        return self.year // 4

    @property
    def total(self) -> int:
        return self.year + self.leap_days

    @property
    def value(self) -> int:
        return self.total % 7


@dataclass(frozen=True, slots=True)
class OddElevenYear:
    year: int

    @property
    def evened(self) -> int:
        return _make_even(self.year)

    @property
    def halved(self) -> int:
        return self.evened // 2

    @property
    def total(self) -> int:
        return _make_even(self.halved)

    @property
    def value(self) -> int:
        return -self.total % 7


@dataclass(frozen=True, slots=True)
class ConwayWorking:
    date: Date
    century: CenturyStep
    year: StandardYear | OddElevenYear
    doomsday: int

    @property
    def days_after_doomsday(self) -> int:
        return self.date.day - self.doomsday

    @property
    def total(self) -> int:
        return self.century.value + self.year.value + self.days_after_doomsday

    @property
    def weekday(self) -> Weekday:
        return Weekday(self.total % 7)


def work_out_by(method: type[StandardYear | OddElevenYear], date: Date) -> ConwayWorking:
    doomsday = tables.doomsday(date.month, leap=date.calendar.is_leap(date.year))
    return ConwayWorking(date, century_step(date), method(date.year % 100), doomsday)


def _make_even(number: int) -> int:
    return number + 11 if number % 2 else number
