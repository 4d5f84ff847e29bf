"""Opens the files that are to be imported, and finds the tables in them."""

from dataclasses import dataclass, replace
from pathlib import Path

from checker.errors import Fault, InputError
from checker.importing import e2k, s2k
from checker.importing.records import Units
from checker.readers.cells import fold
from checker.readers.csi import layouts
from checker.readers.files import (
    E2K,
    S2K,
    decode_model,
    is_parquet,
    is_workbook,
    read_bytes,
    refusal,
)
from checker.readers.sheet import Sheet
from checker.readers.tables import read_sheets

_HEADINGS = {fold(h) for h in (*layouts.STORY, *layouts.CASE, *layouts.LABEL)}


@dataclass(frozen=True)
class Export:
    path: Path
    sheets: list[Sheet]
    """Those that are understood, with their units."""
    as_it_comes: bool
    """A model can name this file as it is. Otherwise its tables are copied."""


def open_export(path: Path, units: Units | None) -> Export:
    name, suffix = str(path), path.suffix.lower()
    if suffix in (".edb", ".sdb"):
        message = "this is the program's own binary file; export its tables, or an .e2k or .s2k"
        raise refusal(name, message)
    content = read_bytes(path, name)
    if not is_workbook(content) and not is_parquet(content):
        start = content[:100_000].decode(errors="ignore").replace("\0", "").replace("\r", "")
        if suffix in E2K or e2k.is_e2k(start):
            return Export(path, e2k.read(decode_model(content, name), name), False)
        if suffix in S2K or s2k.is_s2k(start):
            return Export(path, s2k.read(decode_model(content, name), name), False)
    read = read_sheets(content, name, _HEADINGS)
    every = [_titled(sheet, path) for sheet in read]
    as_it_comes = all(a is b for a, b in zip(read, every, strict=True))
    known = [(sheet, layout) for sheet in every if (layout := layouts.layout_of(sheet))]
    if not any(len(sheet) and layout is not layouts.PROGRAM for sheet, layout in known):
        titles = [sheet.exported_as for sheet in every if sheet.exported_as]
        found = f" (it holds {', '.join(titles[:4])[:200]})" if titles else ""
        raise refusal(
            name,
            f"there is no ETABS or SAP2000 table here that an audit can use{found}; export "
            "stories, drifts, story forces, masses, frame assignments or element forces",
        )
    if unread := [Fault(text) for sheet, _ in known for text in sheet.unread]:
        raise InputError(*unread)
    bare = [sheet for sheet, layout in known if _lacks_units(sheet, layout)]
    if bare and units is None:
        message = "the table names no units; give them, like --file-units 'kip, in' or 'kN, m'"
        raise InputError(*(Fault(message, sheet.place) for sheet in bare[:1]))
    spare = any(_lacks_units(sheet, layout, spare=True) for sheet, layout in known)
    if spare and units:
        return Export(path, [units.fill(sheet, layout) for sheet, layout in known], False)
    return Export(path, [sheet for sheet, _ in known], as_it_comes)


def _titled(sheet: Sheet, path: Path) -> Sheet:
    """A table that neither a title nor its headings tell may be in a file that is named for it."""
    if sheet.exported_as or layouts.layout_of(sheet):
        return sheet
    name = sheet.place.sheet or path.stem.replace("_", " ")
    named = any(layout.is_titled(name) for layout in layouts.ALL)
    return replace(sheet, title=f"TABLE:  {name}") if named else sheet


def _lacks_units(sheet: Sheet, layout: layouts.Layout, *, spare: bool = False) -> bool:
    own = layout.units()
    for heading in () if spare else layout.spare:
        own.pop(fold(heading))
    measured = [c for c in sheet.columns if "{" in own.get(fold(c.name), "")]
    return bool(len(sheet) and measured) and not any(column.unit for column in measured)
