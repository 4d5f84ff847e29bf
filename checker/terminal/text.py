"""Plain text for an 80-column terminal."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from functools import lru_cache

WIDTH = 80
DOUBT = "(?) marks a clause number that no public source has confirmed."
_POWERS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOADS = {"load wind": "under wind", "load seismic": "under earthquake"}
_STANDARD = re.compile(r"(asce|aisc|aci|ibc|iebc|boca)(?:-(asd))?-?(\d+(?:-\d+)?)(?:-s\d)?")
_DOCUMENT = re.compile(r"(?!Table|Eq|Fig|Chapter|Section|Appendix|Commentary)[A-Za-z]{3}")
"""A clause that opens with its own document's name, as a plugin's may."""
_SECTION = re.compile(r"(?:Commentary )?(?:[A-Z]{1,2}\.?)?\d[\w.()]*")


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


def place_text(subject: Mapping[str, str]) -> str:
    """A subject as an engineer says it: "Beam, case U", or "level 3, along x"."""
    said = {"member": "", "direction": "along ", "station": "at ", "check": ""}
    parts = [
        said.get(k, f"{k.replace('_', ' ')} ") + x for k, x in subject.items() if k != "combination"
    ]
    parts = [_LOADS.get(part, part) for part in parts]
    if name := subject.get("combination"):
        parts.append(name if re.match(r"\d*\.\d+[A-Z(]|[A-Z] [+-] |D$", name) else f"case {name}")
    return ", ".join(parts)


def listing(texts: Sequence[str]) -> str:
    """As in "A, B and C"."""
    return " and ".join(filter(None, (", ".join(texts[:-1]), *texts[-1:])))


def capital(text: str) -> str:
    """A first word that is a key or a symbol keeps its case."""
    word = re.match(r"(?:a|[a-z][a-z'-]+)[,:]?(?: (?!is not given)|$)", text)
    return text[0].upper() + text[1:] if word else text


def sentence(text: str) -> str:
    return text and capital(text) + ("" if text.endswith((".", "?", "!")) else ".")


def typeset_units(text: str) -> str:
    """`kip*ft` and `in^4` as print has them."""
    if "*" not in text and "^" not in text:
        return text
    text = re.sub(r"\bkN\*(?=m)", "kN·", re.sub(r"\bkip\*(?=ft|in)", "kip-", text))
    return re.sub(
        r"\b(in|ft|mm|m|s)\^(-?\d+)(?!\.?\d)", lambda m: m[1] + m[2].translate(_POWERS), text
    )


def edition_text(code: str) -> str:
    """`asce7-05-s1` as ASCE 7-05. The id of a user's own file stays as it is."""
    if found := _STANDARD.fullmatch(code):
        return " ".join(filter(None, found.groups())).upper()
    return code


@lru_cache(maxsize=4096)
def citation_of(code: str, clause: str) -> str:
    """As an engineer writes it: ASCE 7-05 §12.8.1, Eq. 12.8-1."""
    if code == "project":
        return f"Project criterion ({clause})"
    parts, plural = re.split(r"(, | and | to )", clause), False
    for i, part in enumerate(parts):
        if _SECTION.fullmatch(part) and not plural:
            parts[i] = re.sub(r"(\S+)$", r"§\1", part)
        plural |= part.startswith(("Tables", "Eqs", "Figs", "Chapters", "combinations"))
    apart = ":" if code and not _STANDARD.fullmatch(code) and _DOCUMENT.match(clause) else ""
    return f"{edition_text(code)}{apart} {''.join(parts)}".strip()


def citation_text(code: str, clause: str, confirmed: object) -> str:
    """A question mark follows a standard's clause that no public source has confirmed."""
    doubtful = bool(clause) and code not in ("", "project") and not confirmed
    return citation_of(code, clause) + (" (?)" if doubtful else "")


def with_doubt(lines: list[str]) -> list[str]:
    """With the footnote on (?), if any line has one."""
    return [*lines, "", DOUBT] if any("(?)" in line for line in lines) else lines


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
