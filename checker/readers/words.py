"""Counts and lists of names, for the notes on what was read."""

from collections.abc import Collection


def count(n: int, noun: str) -> str:
    return f"{n:,} {noun}{'s' if n != 1 else ''}"


def some(names: Collection[str], most: int = 6) -> str:
    more = len(names) - most
    return ", ".join(list(names)[:most]) + (f" and {more:,} more" if more > 0 else "")
