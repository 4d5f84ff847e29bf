"""Expands the wildcards that the shell left alone, as those of Windows do."""

# pathlib takes no absolute pattern.
# ruff: noqa: PTH119, PTH207

import glob
import os

from checker.errors import Fault, InputError, Place

_EXCEL_LOCK = "~$"
"""Starts the name of the file that Excel keeps beside an open workbook."""


def files(word: str) -> list[str]:
    """The files that a word names. Brackets are taken as written, if that finds any."""
    if os.path.lexists(word) or not set(word) & set("*?["):
        return [word]
    for pattern in (word.replace("[", "[[]"), word):
        found = filter(os.path.isfile, glob.glob(pattern, recursive=True))
        if kept := sorted(x for x in found if not os.path.basename(x).startswith(_EXCEL_LOCK)):
            return kept
    if set(word) & set("*?"):
        raise InputError(Fault("no file matches; check the name and the folder", Place(word)))
    return [word]


def one_file(word: str) -> str:
    first, *others = files(word)
    if others:
        named = ", ".join([first, *others[:2]]) + ", ..." * (len(others) > 2)
        raise InputError(Fault(f"{len(others) + 1} files match ({named}); name one", Place(word)))
    return first
