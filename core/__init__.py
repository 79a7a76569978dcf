"""The rules of the Calamity Tables: no I/O, no clock, no wording.

The names below are the stable interface. The submodules are internal.
"""

from core.dates import Calendar, Date, NoSuchDateError, Weekday
from core.working import weekday_of

__all__ = ["Calendar", "Date", "NoSuchDateError", "Weekday", "weekday_of"]
