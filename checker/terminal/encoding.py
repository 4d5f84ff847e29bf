"""Spells out what a console's encoding cannot show: φMn ≤ 9 in⁴ as phiMn <= 9 in^4."""

import codecs
import io
import sys
import unicodedata

_HANDLER = "checker.spelled"
_POWERS = dict(zip("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789", strict=True))
_SIGNS = {
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "≈": "~",
    "±": "+/-",
    "∓": "-/+",
    "→": "->",
    "×": "x",
    "·": "*",
    "⋅": "*",
    "⁄": "/",
    "√": "sqrt",
    "∑": "sum",
    "∫": "integral",
    "∞": "infinity",
    "°": " deg",
    "§": "Sec. ",
    "¯": "bar",
    "\ufeff": "",
    "\ufffd": "?",
    **dict.fromkeys("−–—‐‑‒", "-"),
    **dict.fromkeys("′‘’´", "'"),
    **dict.fromkeys("″“”„", '"'),
}


def _plain(sign: str) -> str:
    if sign in _SIGNS:
        return _SIGNS[sign]
    name, parts = unicodedata.name(sign, ""), unicodedata.normalize("NFKD", sign)
    if parts != sign:
        letters = (part for part in parts if not unicodedata.combining(part))
        apart = " " * name.startswith("VULGAR FRACTION")  # 4½ is not 41/2.
        return apart + "".join(x if x.isascii() else _plain(x) for x in letters)
    if name.startswith("GREEK") and " LETTER " in name:
        word = name.split()[-1].replace("LAMDA", "LAMBDA")
        return word.capitalize() if sign.isupper() else word.lower()
    return ascii(sign)[1:-1] if name else "?"


def _spelled(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, at = error.object, error.start
    if text[at] in _POWERS:
        return "^" * (text[at - 1 : at] not in _POWERS) + _POWERS[text[at]], at + 1
    return _plain(text[at]), at + 1


def prepare_streams() -> None:
    """A console keeps its encoding. A file or a pipe gets UTF-8, on any machine."""
    codecs.register_error(_HANDLER, _spelled)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors=_HANDLER)
