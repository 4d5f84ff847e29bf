"""Writes a package as one HTML file."""

import re
from base64 import b64encode
from hashlib import sha256
from importlib.resources import files

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup, escape

from checker.reports.document.blocks import Document, Table, TableText, Text
from checker.reports.document.mathematics import Box, linked_text, mathml, words_of
from checker.reports.words import printable
from checker.terminal.text import DOUBT

_LONG_NAME = re.compile(r"(?=.{21})[a-z]+\.[\w.]+")


def _text(text: str) -> str:
    """A long name may break after a dot or an underscore, and so need not break within a word."""
    html = str(escape(printable(text)))
    return re.sub("[._]", r"\g<0><wbr>", html) if _LONG_NAME.fullmatch(html) else html


def _cell(cell: TableText) -> str:
    if isinstance(cell, str):
        return _text(cell)
    html = _text(cell.text)
    if cell.symbol:
        html = f"<math>{mathml(cell.symbol)}</math> {html}"
    if cell.anchor:
        html = f"<span id={cell.anchor}>{html}</span>"
    if cell.link:
        html = f'<a href="#{cell.link}">{html}</a>'
    if cell.status:
        html = f"<b class={cell.status}>{html}</b>"
    return html + "".join(f"<small>{_text(x)}</small>" for x in (cell.under, *cell.lines) if x)


def _classes(table: Table) -> str:
    """On a phone, each row of a `wide` table is a card."""
    wide = len(table.head) > (5 if len(table.right) == len(table.head) - 1 else 2)
    wide &= table.kind != "narrow"
    figures = "figures" * (len(table.right) >= len(table.head) / 2)
    return " ".join(filter(None, (table.kind, figures, "wide" * wide, "rows" * bool(table.keys))))


def _headings(table: Table) -> str:
    """Each heading as a CSS string, for the cards. All but letters and digits is escaped."""

    def string(head: TableText) -> str:
        text = head if isinstance(head, str) else head.text + words_of(head.symbol)
        text += f" ({head.under})" if isinstance(head, Text) and head.under else ""
        return re.sub(r"[^A-Za-z0-9 ]", lambda m: f"\\{ord(m[0]):06x} ", printable(text))

    return ";".join(f"--h{i}:'{string(head)}'" for i, head in enumerate(table.head, 1))


class _Rows:
    """A row's labels go into the page as positions in the lists that the filters offer."""

    def __init__(self, document: Document) -> None:
        self._positions = [
            {label: str(i) for i, label in enumerate(labels)}
            for labels in document.filters.values()
        ]

    def keys(self, keys: list[str]) -> str:
        found = (each.get(key, "") for each, key in zip(self._positions, keys, strict=False))
        return ",".join([*found, keys[-1]])

    def body(self, table: Table) -> Markup:
        """Written here, and without optional end tags, since it may have 20,000 rows."""
        opening = ["<td class=n>" if i in table.right else "<td>" for i in range(len(table.head))]
        starts = [f"<tr data-k={self.keys(list(keys))}>" for keys in table.keys]
        return Markup(
            "\n".join(
                start + "".join(td + _cell(cell) for td, cell in zip(opening, row, strict=True))
                for start, row in zip(starts or ["<tr>"] * len(table.rows), table.rows, strict=True)
            )
        )


def _math(box: Box) -> Markup:
    """Words and numbers alone need no MathML, which a large page is slow to load."""
    parts = box.parts if box.kind == "row" else (box,)
    if all(part.kind in ("words", "number") for part in parts):
        return Markup("".join(map(linked_text, parts)))
    return Markup(f"<math>{mathml(box)}</math>")


def write_html(document: Document) -> str:
    folder = files(__package__)
    page, style, script = (
        (folder / f"page.{end}").read_text(encoding="utf-8") for end in ("html", "css", "js")
    )
    environment = Environment(
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda x: printable(x) if type(x) is str else x,
    )
    rows = _Rows(document)
    environment.filters.update(
        cell=lambda cell: Markup(_cell(cell)),
        math=_math,
        body=rows.body,
        classes=_classes,
        headings=_headings,
    )
    return environment.from_string(page).render(
        document=document,
        style=Markup(style),
        script=Markup(script),
        digest=b64encode(sha256(script.encode()).digest()).decode(),
        doubt=DOUBT,
    )
