from fractions import Fraction

import pytest

from incmax_ui.display import in_full


@pytest.mark.parametrize(
    ("number", "shown"),
    [
        (Fraction(5, 2), "2.5"),
        (Fraction(19, 13), "19/13 ≈ 1.462"),
        (Fraction(1_414_213, 1_000_003), "1414213/1000003 ≈ 1.414"),
        (Fraction(14_142_135, 9_999_991), "≈1.414"),
    ],
)
def test_a_fraction_is_shown_only_where_it_adds_something_and_can_be_read(number, shown):
    assert in_full(number) == shown
