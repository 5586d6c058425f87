"""Decks, and the scripts that play them in a browser."""
