"""From files to a model that is known to load, written whole or not at all."""

import os
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from checker.api import load
from checker.engine.rulebook.registry import load_registry
from checker.errors import Fault, InputError, Place
from checker.importing import levels, members, results, settings, walls
from checker.importing.cases import write_cases
from checker.importing.draft import Draft, quoted
from checker.importing.exports import Export, open_export
from checker.importing.ground import find_ground
from checker.importing.records import Units
from checker.importing.site import write_site
from checker.readers.csi.cases import cases_in
from checker.readers.csi.geometry import geometry_in
from checker.readers.files import unwritable
from checker.readers.sheet import Sheet
from checker.units import System
from checker.units.spellings import parse_unit

_TELLING = ("in", "ft", "m", "mm", "cm", "kip", "lb", "lbf", "kN", "N", "kgf", "tonf")


def import_files(
    paths: Sequence[Path],
    target: Path,
    *,
    units: Units | None = None,
    force: bool = False,
    ground: str | None = None,
) -> Draft:
    if target.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(Fault("the model is written as YAML; end it in .yaml", Place(str(target))))
    if not force:
        _refuse_existing([target])
    distinct = {os.path.realpath(path): path for path in paths}
    exports = [open_export(path, units) for path in distinct.values()]
    draft = draft_of(exports, target.stem, ground)
    outputs = [*(target.with_name(name) for name in draft.files), target]
    for output in outputs:
        if os.path.realpath(output) in distinct or output.is_dir():
            what = "a folder" if output.is_dir() else "an input"
            raise InputError(Fault(f"is {what}; choose another name for -o", Place(str(output))))
    if not force:
        _refuse_existing(outputs)
    try:
        _write(draft, target, {str(e.path.absolute()): _relative(e.path, target) for e in exports})
    except OSError as error:
        raise unwritable(str(target), error) from None
    return draft


def draft_of(exports: Sequence[Export], name: str, on_ground: str | None = None) -> Draft:
    sheets = [sheet for export in exports for sheet in export.sheets]
    draft, known = Draft(name, _system(sheets)), load_registry()
    ground = find_ground(draft, sheets, on_ground)
    cases = cases_in(sheets, ground.story)
    draft.add("format: 1")
    draft.add(f"name: {quoted(name)}", f"from {', '.join(e.path.name for e in exports)}")
    write_site(draft, sheets, cases, known)
    draft.add("")
    geometry = geometry_in(sheets)
    levels.write_levels(draft, sheets, cases, ground, geometry)
    levels.write_modes(draft, sheets)
    settings.doubt_partial_loads(draft, sheets, cases, ground)
    write_cases(draft, cases)
    framed = members.write_members(draft, sheets, known, ground, geometry)
    settings.write_steel(draft, sheets, cases, framed)
    walls.write_walls(draft, sheets, known)
    settings.ask_about_the_rest(draft, sheets)
    results.write_results(draft, exports)
    return draft


def _system(sheets: Sequence[Sheet]) -> System:
    """The files' own units."""
    for column in (column for sheet in sheets for column in sheet.columns):
        if column.unit in _TELLING and (unit := parse_unit(column.unit)):
            return "us" if unit.us else "si"
    return "us"


def _relative(path: Path, target: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), target.parent.resolve())).as_posix()
    except ValueError:  # They are on different drives.
        return path.resolve().as_posix()


def _refuse_existing(paths: Iterable[Path]) -> None:
    message = "exists; choose another name, or add --force"
    if faults := [Fault(message, Place(str(path))) for path in paths if os.path.lexists(path)]:
        raise InputError(*faults)


def _write(draft: Draft, target: Path, paths: Mapping[str, str]) -> None:
    with tempfile.TemporaryDirectory(prefix=".import-", dir=target.parent) as folder:
        staged, replaced = Path(folder, "new"), Path(folder, "old")
        staged.mkdir()
        replaced.mkdir()
        for name, text in (draft.files | {target.name: draft.text({})}).items():
            (staged / name).write_text(text, "utf-8", newline="\n")
        _try_out(staged / target.name, draft)
        (staged / target.name).write_text(draft.text(paths), "utf-8", newline="\n")
        with ExitStack() as undo:
            for name in (*draft.files, target.name):
                final = target.with_name(name)
                if os.path.lexists(final):
                    final.replace(replaced / name)
                    undo.callback((replaced / name).replace, final)
                (staged / name).replace(final)
                undo.callback(final.unlink)
            undo.pop_all()


def _try_out(model: Path, draft: Draft) -> None:
    try:
        load(model)
    except InputError as error:
        faults = (_traced(fault, model, draft) for fault in error.faults)
        raise InputError("the files give a model that cannot be used:", *faults) from None


def _traced(fault: Fault, model: Path, draft: Draft) -> Fault:
    """A fault in a file that will not be written, at its source or else with its line quoted."""
    place = fault.place
    if place is None or place.file not in (str(model), *draft.files):
        return fault
    if sheet := draft.copies.get(place.file):
        row = (place.line or 0) - results.FIRST_COPIED_LINE
        source = sheet.place_of(row if 0 <= row < len(sheet) else None)
        return replace(fault, place=replace(source, column=place.column))
    lines = (draft.files.get(place.file) or draft.text({})).split("\n")
    line = lines[place.line - 1].strip()[:60] if place.line else ""
    return Fault(fault.message + (f" (in '{line}')" if line else ""), None, fault.key)
