"""Days that come round once a year: by number, by rule or by name."""

from dataclasses import dataclass

from dateutil import easter

from core import Date, NoSuchDateError, Weekday, weekday_of
from core.dates import FIRST_GREGORIAN_DAY, MAX_YEAR, Flaw, historical, shift


@dataclass(frozen=True, slots=True)
class Fixed:
    month: int
    day: int

    def in_year(self, year: int) -> Date:
        return historical(year, self.month, self.day)


@dataclass(frozen=True, slots=True)
class Counted:
    """The nth such weekday of a month. With no n it is the last; with no weekday, any day."""

    month: int
    weekday: Weekday | None
    nth: int | None

    def in_year(self, year: int) -> Date:
        length = historical(year, self.month, 1).calendar.month_length(year, self.month)
        days = [historical(year, self.month, day) for day in range(1, length + 1)]
        days = [day for day in days if self.weekday in (None, weekday_of(day))]
        if self.nth is None:
            return days[-1]
        return historical(year, self.month, days[0].day + 7 * (self.nth - 1))


@dataclass(frozen=True, slots=True)
class FromEaster:
    days: int
    orthodox: bool = False

    def in_year(self, year: int) -> Date:
        if not 1 <= year <= MAX_YEAR:
            raise NoSuchDateError(
                Flaw.BEFORE_EASTER if year < 1 else Flaw.YEAR_OUT_OF_RANGE, year, 0, 0
            )
        if year <= FIRST_GREGORIAN_DAY[0]:
            sunday = easter.easter(year, easter.EASTER_JULIAN)
        else:
            sunday = easter.easter(
                year, easter.EASTER_ORTHODOX if self.orthodox else easter.EASTER_WESTERN
            )
        return shift(historical(year, sunday.month, sunday.day), days=self.days)


Yearly = Fixed | Counted | FromEaster

NAMED_DAYS: dict[str, Yearly] = {
    "NEW_YEAR": Fixed(1, 1),
    "GROUNDHOG": Fixed(2, 2),
    "VALENTINE": Fixed(2, 14),
    "LEAP_DAY": Fixed(2, 29),
    "PI_DAY": Fixed(3, 14),
    "IDES": Fixed(3, 15),
    "PATRICK": Fixed(3, 17),
    "FOOLS": Fixed(4, 1),
    "LABOUR": Fixed(5, 1),
    "JUNETEENTH": Fixed(6, 19),
    "INDEPENDENCE": Fixed(7, 4),
    "BASTILLE": Fixed(7, 14),
    "HALLOWEEN": Fixed(10, 31),
    "BONFIRE": Fixed(11, 5),
    "ARMISTICE": Fixed(11, 11),
    "THANKSGIVING": Counted(11, Weekday.THURSDAY, 4),
    "CHRISTMAS_EVE": Fixed(12, 24),
    "CHRISTMAS": Fixed(12, 25),
    "BOXING_DAY": Fixed(12, 26),
    "NEW_YEARS_EVE": Fixed(12, 31),
    "SHROVE_TUESDAY": FromEaster(-47),
    "ASH_WEDNESDAY": FromEaster(-46),
    "PALM_SUNDAY": FromEaster(-7),
    "GOOD_FRIDAY": FromEaster(-2),
    "EASTER": FromEaster(0),
    "ORTHODOX_EASTER": FromEaster(0, orthodox=True),
    "EASTER_MONDAY": FromEaster(1),
    "PENTECOST": FromEaster(49),
}
