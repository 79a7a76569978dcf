"""A simulated learner, who works from the printed tables and may make one slip every time."""

import calendar

from core.slips import Slip

CENTURIES = (2, 0, 5, 3)
CODES = "43 00 00 34 52 16 34 61 25 43 00 25".split()
LEAP_CODES = ("34", "61")
DOOMYEARS = "00 51 42 33 25 06 60 51 43 24 15 06 61 42 33 24".split()


def work_out_with(slip, date):
    """The weekday arrived at, with Sunday as 0."""
    century = 0 if slip is Slip.CENTURY_LEFT_OUT else CENTURIES[date.year // 100 % 4]
    distance = min((date.year % 100 - anchor for anchor in (0, 28, 56, 84)), key=abs)
    takes_last = (distance >= 0) != (slip is Slip.DOOMYEAR_DIRECTION)
    year = int(DOOMYEARS[abs(distance)][takes_last])
    is_leap = {Slip.LEAP_CODE_FORGOTTEN: False, Slip.LEAP_CODE_WRONGLY_USED: True}.get(
        slip, calendar.isleap(date.year)
    )
    codes = LEAP_CODES if is_leap and date.month <= 2 else CODES
    left, right = map(int, codes[date.month - 1])
    if slip is Slip.BACKWARD_COUNT_ADDED:
        return (century + year + -date.day % 7 + right) % 7
    return (century + year + date.day % 7 + (right if slip is Slip.SAME_SIDE_DIGIT else left)) % 7
