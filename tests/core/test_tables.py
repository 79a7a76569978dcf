"""The paper's printed tables and each of its propositions."""

from collections import defaultdict

import pytest

from core import Date, weekday_of
from core.conway import StandardYear
from core.tables import (
    CONWAY,
    DISTANCES,
    MONTHS,
    SYSTEMS,
    WANG,
    century_anchor,
    doomsday,
    doomyear,
    month_code,
    year_offset,
)
from core.working import Direction, work_out


def codes(system=CONWAY, leap=False):
    return [str(month_code(month, leap=leap, system=system)) for month in MONTHS]


def test_printed_month_codes():
    assert " ".join(codes()) == "43 00 00 34 52 16 34 61 25 43 00 25"
    assert codes(leap=True) == ["34", "61", *codes()[2:]]
    assert " ".join(codes(WANG)) == "61 25 25 52 00 34 52 16 43 61 25 43"


def test_printed_doomyears():
    table = [doomyear(distance) for distance in DISTANCES]
    forward = [0, 11, 22, 33, 45, 56, 60, 71, 83, 94, 105, 116, 121, 132, 143, 154]
    backward = [0, 15, 24, 33, 42, 50, 66, 75, 84, 92, 101, 110, 126, 134, 143, 152]
    packed = [0, 151, 242, 333, 425, 506, 660, 751, 843, 924, 1015, 1106, 1261, 1342, 1433, 1524]
    assert [10 * row.distance + row.forward for row in table] == forward
    assert [10 * row.distance + row.backward for row in table] == backward
    assert [row.packed for row in table] == packed


def test_century_anchors():
    assert [century_anchor(century) for century in range(16, 21)] == [2, 0, 5, 3, 2]


def test_wangs_null_days_fall_on_his_corrected_anchor():
    null_days = enumerate([1, 12, 5, 2, 7, 4, 9, 6, 3, 8, 12, 10], start=1)
    anchor = century_anchor(20, system=WANG)
    assert anchor == 0
    assert {weekday_of(Date(2001, *day)) for day in null_days} == {anchor + year_offset(1)}


@pytest.mark.parametrize("system", SYSTEMS)
def test_code_digits_sum_to_seven_or_are_both_zero(system):
    for code in codes(system) + codes(system, leap=True):
        assert code == "00" or int(code[0]) + int(code[1]) == 7


@pytest.mark.parametrize("direction", Direction)
@pytest.mark.parametrize(("year", "leap"), [(2023, False), (2024, True)])
def test_a_doomsday_checks_itself(year, leap, direction):
    for month in MONTHS:
        date = Date(year, month, doomsday(month, leap=leap))
        assert work_out(date, direction).month.value % 7 == 0


def test_there_are_three_mirror_pairs_beside_zero():
    assert set(codes()) == {"00", "16", "61", "25", "52", "34", "43"}


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_next_system_rotates_every_code(system):
    rotation = ["00", "61", "52", "43", "34", "25", "16", "00"]
    assert codes((system + 1) % 7) == [rotation[rotation.index(c) + 1] for c in codes(system)]


@pytest.mark.parametrize("system", SYSTEMS)
def test_month_groups_are_the_same_in_every_system(system):
    groups = defaultdict(list)
    for month, code in zip(MONTHS, codes(system), strict=True):
        groups[code].append(month)
    assert sorted(groups.values()) == [[1, 10], [2, 3, 11], [4, 7], [5], [6], [8], [9, 12]]


def test_only_conways_system_has_three_zero_months():
    assert [codes(system).count("00") for system in SYSTEMS] == [3, 1, 2, 2, 2, 1, 1]


def test_year_offsets_repeat_every_28_years():
    assert all(year_offset(year + 28) == year_offset(year) for year in range(100))


@pytest.mark.parametrize("distance", DISTANCES[1:])
def test_leap_year_stumble(distance):
    rise = (doomyear(distance).forward - doomyear(distance - 1).forward) % 7
    assert rise == (1 if distance % 4 else 2)


@pytest.mark.parametrize("distance", DISTANCES)
def test_complementarity(distance):
    row = doomyear(distance)
    assert (row.forward + row.backward) % 7 == (6 if distance % 4 else 0)


def test_largest_intermediate_values():
    assert max(StandardYear(year).total for year in range(100)) == 123
    days = (Date(2023, month, day) for month in MONTHS for day in range(1, 29))
    assert max(work_out(date).month.value for date in days) == 12
