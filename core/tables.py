"""The three Calamity Tables, derived from their definitions.

A system is Conway's twelve doomsdays, all moved later by the same 0 to 6 days.
"""

from dataclasses import dataclass

from core.dates import Calendar

SYSTEMS = range(7)
CONWAY = 0
WANG = 5

ANCHOR_YEARS = (0, 28, 56, 84)
ANCHOR_DAYS = (0, 7, 14, 21, 28, 35)
DISTANCES = range(16)
# One century from each place in the Gregorian calendar's 400-year cycle.
CENTURIES = (17, 18, 19, 20)
MONTHS = range(1, 13)

_DOOMSDAYS = (3, 28, 7, 4, 9, 6, 11, 8, 5, 10, 7, 12)


@dataclass(frozen=True, slots=True)
class Doomyear:
    distance: int
    backward: int
    forward: int

    @property
    def packed(self) -> int:
        return 100 * self.distance + 10 * self.backward + self.forward


@dataclass(frozen=True, slots=True)
class MonthCode:
    left: int  # days from the month's doomsday up to the next multiple of seven
    right: int  # days since the last one

    def __str__(self) -> str:
        return f"{self.left}{self.right}"


def century_anchor(
    century: int, calendar: Calendar = Calendar.GREGORIAN, system: int = CONWAY
) -> int:
    anchor = -century if calendar is Calendar.JULIAN else 2 + 5 * (century % 4)
    # The paper subtracts the system, which gives the wrong weekday for every date.
    return (anchor + system) % 7


def year_offset(year: int) -> int:
    return (year + year // 4) % 7


def doomyear(distance: int) -> Doomyear:
    return Doomyear(distance, backward=year_offset(28 - distance), forward=year_offset(distance))


def doomsday(month: int, *, leap: bool = False) -> int:
    return _DOOMSDAYS[month - 1] + (leap and month <= 2)


def month_code(month: int, *, leap: bool = False, system: int = CONWAY) -> MonthCode:
    day = doomsday(month, leap=leap) + system
    return MonthCode(left=-day % 7, right=day % 7)
