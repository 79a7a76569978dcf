import pytest

from nlp.text.short_answer import read_number


@pytest.mark.parametrize(
    "text", ["34", "3 4", "Thirty-four.", "three four", "I think it's 34", "٣٤"]
)
def test_ways_to_give_a_number(text):
    assert read_number(text) == 34


@pytest.mark.parametrize(("text", "number"), [("00", 0), ("oh oh", 0), ("for", 4), ("zero", 0)])
def test_zeros_and_soundalikes(text, number):
    assert read_number(text) == number


@pytest.mark.parametrize("text", ["", "345", "three apples", "3 or 4", "-3", "3.4"])
def test_anything_else_is_no_number(text):
    assert read_number(text) is None
