"""Heaviest matchings in any graph."""
