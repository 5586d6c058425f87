"""Formulas in k, such as 100 * floor(sqrt(k)). They are parsed into steps of arithmetic, and never run as code."""

from .arithmetic import Work
from .tabulate import ROUNDING, tabulate

__all__ = ["ROUNDING", "Work", "tabulate"]
