"""The usual slips, and the weekday that each would lead to."""

from dataclasses import replace
from enum import Enum, auto

from core import tables
from core.dates import Date
from core.working import Direction, work_out


class Slip(Enum):
    LEAP_CODE_FORGOTTEN = auto()
    LEAP_CODE_WRONGLY_USED = auto()
    SAME_SIDE_DIGIT = auto()
    DOOMYEAR_DIRECTION = auto()
    CENTURY_LEFT_OUT = auto()
    BACKWARD_COUNT_ADDED = auto()


def slips_giving(guess: int, date: Date) -> tuple[Slip, ...]:
    """Each slip that alone would turn the right answer into this wrong one."""
    working = work_out(date)
    century, year, month = working.century.value, working.year, working.month
    other_code = replace(month, code=tables.month_code(date.month, leap=not month.leap))
    leap_slip = Slip.LEAP_CODE_FORGOTTEN if month.leap else Slip.LEAP_CODE_WRONGLY_USED
    other_year_digit = year.doomyear.forward + year.doomyear.backward - year.value
    backward = work_out(date, Direction.BACKWARD).month
    totals = {
        leap_slip: century + year.value + other_code.value,
        Slip.SAME_SIDE_DIGIT: century + year.value + month.gap + month.code.right,
        Slip.DOOMYEAR_DIRECTION: century + other_year_digit + month.value,
        Slip.CENTURY_LEFT_OUT: year.value + month.value,
        Slip.BACKWARD_COUNT_ADDED: century + year.value + backward.gap + backward.digit,
    }
    return tuple(slip for slip, total in totals.items() if total % 7 == guess != working.weekday)
