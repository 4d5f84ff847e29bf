"""The columns that many of the tables share: stories, labels, cases and steps."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from checker.engine.arrays import Array
from checker.engine.evaluation.model import TableData
from checker.errors import InputError
from checker.readers.cells import Coded, loose
from checker.readers.csi.layouts import CASE, LABEL, POINTS, STORY, Layout
from checker.readers.reader import Converted, Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import count
from checker.units import LENGTH, NUMBER, Kind

Known = Mapping[str, str]
"""Each case's type, by its name whatever the letter case."""
GRAVITY = ("dead", "live", "roof_live", "snow")
LATERAL = ("wind", "seismic")
NAME = ("Name", "Case", "LoadPat", "ComboName")
_SUFFIX = re.compile(r"(.*\S) (max|min|\d+)", re.IGNORECASE)


def texts(sheet: Sheet, *headings: str) -> Coded[str]:
    """A column of names, blank throughout if the sheet lacks it."""
    column = sheet.find(*headings)
    return column.texts() if column else Coded([""], np.zeros(len(sheet), dtype=np.intp))


def words(sheet: Sheet, *headings: str) -> list[str]:
    column = texts(sheet, *headings)
    return [column.distinct[code] for code in column.codes.tolist()]


def rows_in(
    layout: Layout, sheets: Sequence[Sheet], *columns: Sequence[str]
) -> Iterator[tuple[str, ...]]:
    """The texts of some columns, each known by any of its headings, in all of a layout's sheets."""
    for sheet in layout.among(sheets):
        yield from zip(*(words(sheet, *headings) for headings in columns), strict=True)


def numbers(sheet: Sheet, kind: Kind, *headings: str, unit: str = "") -> Array:
    """A column in base SI units, NaN throughout if the sheet lacks it."""
    if not sheet.find(*headings):
        return np.full(len(sheet), np.nan)
    return sheet.numbers(kind, *headings, unit=unit)


def degrees(sheet: Sheet, *headings: str) -> Array:
    """An angle, which these programs give in degrees under many spellings of the unit, or none."""
    if not (column := sheet.find(*headings)):
        return np.full(len(sheet), np.nan)
    bare = replace(column, header=column.name, units_row="")
    return replace(sheet, columns=[bare]).numbers(NUMBER, column.name)


def refuse(sheet: Sheet, bad: Array, heading: str, message: str) -> None:
    if bad.any():
        raise InputError(*sheet.faults(bad, sheet.find(heading), lambda _: message))


def refuse_blanks(sheet: Sheet, values: Array, heading: str) -> None:
    refuse(sheet, np.isnan(values), heading, "the cell is blank; fill it in")


def no_rows(sheet: Sheet, why: str = "the table has no rows") -> Converted:
    return Converted({}, sheet.lines, assumptions=[f"{sheet.place}: {why}"])


def paired(a: Coded[str], b: Coded[str], join: Callable[[str, str], str]) -> Coded[str]:
    """Two columns as one. `join` is called once for each pair that occurs."""
    width = len(b.distinct)
    keys = a.codes * width + b.codes
    if len(a.distinct) * width <= 4 * len(keys):
        occurs = np.bincount(keys) > 0
        used, codes = np.flatnonzero(occurs), (np.cumsum(occurs) - 1)[keys]
    else:
        used, codes = np.unique_inverse(keys)
    pairs = Coded([divmod(key, width) for key in used.tolist()], codes)
    return pairs.map(lambda pair: join(a.distinct[pair[0]], b.distinct[pair[1]]))


def largest_rows(values: Array, groups: Array) -> list[int]:
    """The row of each group's largest value."""
    rows = np.flatnonzero(~np.isnan(values))
    rows = rows[np.argsort(-values[rows], kind="stable")]
    return sorted(rows[np.unique(groups[rows], return_index=True)[1]].tolist())


def member_names(sheet: Sheet) -> Coded[str]:
    """`Story2/C1`, since a label repeats on every story. SAP2000 has no stories."""
    labels = (*LABEL, "ColumnBay", "BeamBay", "BraceBay")
    sheet.column(*labels)
    return paired(texts(sheet, *STORY), texts(sheet, *labels), member_name)


def names_in(sheet: Sheet) -> list[str]:
    """Each row's member."""
    return list(member_names(sheet).array().tolist()) if len(sheet) else []


def member_name(story: str, label: str) -> str:
    return f"{story}/{label}" if story and label else label


def joints_in(sheets: Sequence[Sheet]) -> Iterator[tuple[str, list[float]]]:
    """Where each joint is, by its unique name."""
    for sheet in POINTS.among(sheets):
        is_global = sheet.has("GlobalX")
        headings = (
            ("GlobalX", "GlobalY", "GlobalZ")
            if is_global
            else ("X" if sheet.has("X") else "XorR", "Y", "Z")
        )
        places = np.transpose([numbers(sheet, LENGTH, heading) for heading in headings]).tolist()
        systems = words(sheet, "CoordSys")
        for name, system, place in zip(
            words(sheet, "Joint", "Unique Name"), systems, places, strict=True
        ):
            if (
                (is_global or system.upper() in ("GLOBAL", ""))
                and name
                and np.isfinite(place).all()
            ):
                yield name, place


def listed(tables: Mapping[str, TableData], name: str) -> list[str]:
    """The names in one of the model's tables, whatever their letter case."""
    return (
        [loose(x) for x in tables[name].columns["name"].values.tolist()] if name in tables else []
    )


def case_types(tables: Mapping[str, TableData]) -> Known:
    names = listed(tables, "cases")
    types = tables["cases"].columns.get("type") if names else None
    return dict(zip(names, types.values.tolist() if types else [""] * len(names), strict=True))


def spectra(tables: Mapping[str, TableData]) -> set[str]:
    """The model's cases that say `spectrum: true`, whatever their letter case."""
    names = listed(tables, "cases")
    stated = tables["cases"].columns.get("spectrum") if names else None
    return set(compress(names, stated.values)) if stated else set()


@dataclass(frozen=True)
class Results:
    """A table of results without its mode shapes, with each row's case and step."""

    sheet: Sheet
    case: Coded[str]
    step: Coded[str]
    """Blank, `Max`, `Min` or a step's number."""
    case_type: Coded[str]
    """In lower case, and blank before ETABS 18."""
    left_out: list[str]


def results_of(sheet: Sheet, known: Known) -> Results:
    """`known` cases, loosely spelled, tell an old version's step `EX 2` from a case so named."""
    case, case_type = sheet.texts(*CASE), texts(sheet, "Case Type").map(str.lower)
    if sheet.find("Case Type", "Step Type"):
        step = paired(texts(sheet, "Step Type"), texts(sheet, "Step Number", "StepNum"), _step)
    else:
        present = set(case.distinct)
        split = case.map(lambda name: _split(name, known, present))
        case, step = split.map(lambda parts: parts[0]), split.map(lambda parts: parts[1])
    shapes = step.where("Mode".__eq__) | case_type.where(_gives_shapes)
    if not shapes.any():
        return Results(sheet, case, step, case_type, [])
    note = f"{count(int(shapes.sum()), 'row')} of mode shapes left out"
    kept = ~shapes
    return Results(sheet.take(kept), case.take(kept), step.take(kept), case_type.take(kept), [note])


def of_results(
    convert: Callable[[Results, Surroundings], Converted],
) -> Callable[[Sheet, Surroundings], Converted]:
    """A reader's `convert`, from one that is given results with at least one row."""

    def read(sheet: Sheet, around: Surroundings) -> Converted:
        if not len(sheet):
            return no_rows(sheet)
        results = results_of(sheet, case_types(around.tables))
        if not len(results.sheet):
            return no_rows(results.sheet, results.left_out[0])
        return convert(results, around)

    return read


def _gives_shapes(case_type: str) -> bool:
    """A modal time history (`LinModHist`) is a demand, though its type starts like a mode's."""
    return case_type.startswith(("linmod", "linbuck")) and "hist" not in case_type


def _step(kind: str, number: str) -> str:
    if kind.lower() in ("max", "min", "mode"):
        return kind.capitalize()
    return number if kind or number != "0" else ""


def _split(name: str, known: Known, present: Collection[str]) -> tuple[str, str]:
    """Before ETABS 18 the step ends the case's name.

    A case that has steps has no rows without one, and a case of gravity load has no numbered ones.
    """
    if loose(name) in known or not (found := _SUFFIX.fullmatch(name)):
        return name, ""
    stem, suffix = found.groups()
    if stem in present:
        return name, ""
    if not suffix.isdigit():
        return stem, suffix.capitalize()
    if loose(stem) in known:
        return (name, "") if known[loose(stem)] in GRAVITY else (stem, suffix)
    return (stem, "Mode") if loose(stem) in ("modal", "mode") else (name, "")
