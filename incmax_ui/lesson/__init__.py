"""The start page: the views' tours in a row, on fixed instances."""

from .chapters import lesson

__all__ = ["lesson"]
