"""Plain text for an 80-column terminal."""

import re
import textwrap
from collections.abc import Mapping, Sequence

WIDTH = 80
DOUBT = "(?) marks a clause number that no public source has confirmed."


def harmless(text: str) -> str:
    """Users' text cannot move the cursor, change colours or reorder a line."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", "\ufffd", text)


def wrap(text: str, indent: int = 0, hang: int = 2) -> list[str]:
    return textwrap.wrap(
        text,
        WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + hang),
        break_on_hyphens=False,
    )


def subject_text(subject: Mapping[str, str]) -> str:
    return ", ".join(f"{key} {label}" for key, label in subject.items())


def citation_text(code: str, clause: str, confirmed: object) -> str:
    """A question mark follows a standard's clause that no public source has confirmed."""
    doubtful = bool(clause) and code not in ("", "project") and not confirmed
    return f"{code} {clause}".strip() + (" (?)" if doubtful else "")


def columns(rows: Sequence[Sequence[str]], right: Sequence[int] = (), indent: int = 2) -> list[str]:
    """Aligned columns. The last one wraps within itself, or drops a line where it has no room."""
    if not rows:
        return []
    rows = [[cell.replace("\n", " ") for cell in row] for row in rows]
    widths = [max(len(row[i]) for row in rows) for i in range(len(rows[0]))]
    lines = []
    for row in rows:
        cells = [
            c.rjust(widths[i]) if i in right else c.ljust(widths[i]) for i, c in enumerate(row)
        ]
        start, last = " " * indent + "".join(f"{c}  " for c in cells[:-1]), cells[-1].rstrip()
        if len(start) + len(last) <= WIDTH:
            lines.append((start + last).rstrip())
        elif len(start) <= WIDTH - 24:
            first, *rest = wrap(last, len(start), 0)
            lines += [start + first[len(start) :], *rest]
        else:
            lines += [*wrap(start[indent:], indent, 4), *wrap(last, indent + 4, 0)]
    return lines
