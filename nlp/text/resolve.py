"""Turn a mention into dates, noting whatever had to be assumed."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace

from core import Date, NoSuchDateError, weekday_of
from core.dates import Flaw, from_stdlib, historical, shift
from nlp.reading import Assumption, Context, Doubt, Found, Order
from nlp.text import day_and_month
from nlp.text.finder import Tense
from nlp.text.languages import language_code, usual_order
from nlp.text.mentions import (
    DayAndMonth,
    DayOfMonth,
    DayOfWeek,
    DayWord,
    Mention,
    Offset,
    Written,
    Year,
    YearForm,
)
from nlp.text.named_days import Counted, Fixed, FromEaster, Yearly

_YEARS_AHEAD_OF_SHORT_YEAR = 10
_YEARS_BETWEEN_LEAP_DAYS = 8
_MONTHS_BETWEEN_FRIDAY_THE_31STS = 24


@dataclass(frozen=True, slots=True)
class Resolved:
    readings: tuple[Found, ...]
    doubt: Doubt | None = None


@dataclass(frozen=True, slots=True)
class Resolver:
    context: Context
    tense: Tense

    @property
    def today(self) -> Date:
        return from_stdlib(self.context.today)

    def resolve(self, mention: Mention) -> Resolved:
        """Raises NoSuchDateError."""
        match mention:
            case Written(day=DayAndMonth() as written):
                return self._either_order(written, mention.year)
            case Written(day=Fixed() | Counted() | FromEaster() as day):
                return self._with_or_without_year(day, mention.year)
            case Offset():
                base = self.resolve(mention.base)
                moved = tuple(_move(found, mention) for found in base.readings)
                return Resolved(moved, base.doubt)
            case DayWord():
                date = shift(self.today, days=mention.days_ahead)
                if mention.year:
                    return self._with_or_without_year(Fixed(date.month, date.day), mention.year)
                return Resolved((Found(date),))
            case DayOfMonth():
                return Resolved((self._day_of_month(mention),))
            case DayOfWeek():
                return Resolved((self._day_of_week(mention),))
            case _:
                return Resolved(())

    def _either_order(self, written: DayAndMonth, year: Year | None) -> Resolved:
        settled = self.context.order or usual_order(self.context.locale)
        is_english = language_code(self.context.locale) == "en"
        likely = settled or (
            Order.MONTH_FIRST if is_english and not written.dotted else Order.DAY_FIRST
        )
        days = day_and_month.parse(written)
        if not days:
            # No such day: let core say why, by the order that has a real month if there is one.
            literal = (day_and_month.as_written(written, order) for order in (likely, *Order))
            day = min(literal, key=lambda day: not 1 <= day.month <= 12)
            return self._with_or_without_year(day, year)
        if len(set(days.values())) == 1:
            return self._with_or_without_year(days.popitem()[1], year)
        (other,) = set(Order) - {likely}
        first, second = (
            _assume(self._in_year(days[order], year), Assumption[order.name])
            for order in (likely, other)
        )
        readings = replace(first, swapped=second.date), replace(second, swapped=first.date)
        return Resolved(readings[:1]) if settled else Resolved(readings, Doubt.ORDER)

    def _with_or_without_year(self, day: Yearly, year: Year | None) -> Resolved:
        found = self._in_year(day, year)
        if year and year.doubtful and (other := self._in_year(day, None)).date != found.date:
            return Resolved((found, other), Doubt.YEAR)
        return Resolved((found,))

    def _in_year(self, day: Yearly, year: Year | None) -> Found:
        this_year = self.today.year
        if year is None or year.form is YearForm.OCCURRENCE:
            step = year.number if year else 0
            way = step or (-1 if self.tense is Tense.WAS else 1)
            years = range(this_year, this_year + way * (_YEARS_BETWEEN_LEAP_DAYS + 1), way)
            date = self._nearest(day.in_year, years, way, skip_today=bool(step))
            return Found(date, frozenset({Assumption.YEAR}))
        if year.form is YearForm.SHORT:
            date = day.in_year(self._whole_year(day, year.number))
            return Found(date, frozenset({Assumption.CENTURY}))
        if year.form is YearForm.FROM_NOW:
            return Found(day.in_year(this_year + year.number))
        if year.number == 0:
            raise NoSuchDateError(Flaw.YEAR_ZERO, 0, 0, 0)
        return Found(day.in_year(1 - year.number if year.form is YearForm.BC else year.number))

    def _whole_year(self, day: Yearly, short: int) -> int:
        this_year = self.today.year
        if self.tense is Tense.WILL:
            return this_year + (short - this_year) % 100
        latest = this_year if self.tense is Tense.WAS else this_year + _YEARS_AHEAD_OF_SHORT_YEAR
        year = latest - (latest - short) % 100
        is_ahead = year == this_year and day.in_year(year).day_number > self.today.day_number
        return year - 100 if self.tense is Tense.WAS and is_ahead else year

    def _day_of_month(self, mention: DayOfMonth) -> Found:
        def in_month(ahead: int) -> Date:
            year, month = divmod(self.today.year * 12 + self.today.month - 1 + ahead, 12)
            if mention.day is None:
                return Counted(month + 1, None, None).in_year(year)
            return historical(year, month + 1, mention.day)

        if mention.months_ahead is not None:
            return Found(in_month(mention.months_ahead))
        way = mention.step or (-1 if self.tense is Tense.WAS else 1)
        months = range(0, way * _MONTHS_BETWEEN_FRIDAY_THE_31STS, way)
        date = self._nearest(in_month, months, way, weekday=mention.weekday)
        return Found(date, frozenset({Assumption.MONTH}))

    def _day_of_week(self, mention: DayOfWeek) -> Found:
        today = weekday_of(self.today)
        if mention.of_week:
            days = 7 * mention.step + (mention.weekday - 1) % 7 - (today - 1) % 7
        elif mention.step:
            days = mention.step * (mention.step * (mention.weekday - today) % 7 or 7)
        else:
            days = (mention.weekday - today) % 7
        return Found(shift(self.today, days=days), frozenset({Assumption.WEEK}))

    def _nearest(
        self,
        date_in: Callable[[int], Date],
        periods: range,
        way: int,
        *,
        skip_today: bool = False,
        weekday: int | None = None,
    ) -> Date:
        """The first of the dates that exists and lies that way from today."""
        for date in _existing(date_in, periods):
            distance = way * (date.day_number - self.today.day_number)
            if distance >= skip_today and weekday in (None, weekday_of(date)):
                return date
        return date_in(periods[0])


def _existing(date_in: Callable[[int], Date], periods: range) -> Iterable[Date]:
    for period in periods:
        with suppress(NoSuchDateError):
            yield date_in(period)


def _assume(found: Found, assumption: Assumption) -> Found:
    return replace(found, assumptions=found.assumptions | {assumption})


def _move(found: Found, offset: Offset) -> Found:
    def move(date: Date) -> Date:
        date = shift(date, months=offset.months, days=offset.days)
        if offset.weekday is None:
            return date
        way = 1 if offset.days > 0 else -1
        return shift(date, days=way * (way * (offset.weekday - weekday_of(date)) % 7))

    moved = replace(found, date=move(found.date), swapped=found.swapped and move(found.swapped))
    is_cut_short = shift(found.date, months=offset.months).day != found.date.day
    return _assume(moved, Assumption.MONTH_END) if is_cut_short else moved
