"""ETABS's text models (`.e2k`, `.$et`), read into the tables that its workbooks have."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from checker.importing.e2k_framing import Framing, Stories
from checker.importing.e2k_records import Line, Lines, lines_in, merged
from checker.importing.records import Record, Units, sheet_of
from checker.readers.csi import layouts
from checker.readers.files import refusal
from checker.readers.sheet import Sheet

# The workbook's heading for each key.
_SECTION = {"D": "t3", "B": "t2", "TF": "tf", "TW": "tw", "BB": "t2b", "TFB": "tfb"}
_SECTION |= {"FILLETRADIUS": "FilletRadius", "MATERIAL": "Material", "SHAPE": "Shape"}
_AUTOMATIC = {"TOPSTORY": "Top Story", "BOTTOMSTORY": "Bottom Story"}
_SEISMIC = _AUTOMATIC | {"ECC": "Ecc Ratio", "PERIODTYPE": "Period Type"}
_WIND = _AUTOMATIC | {"SPEED": "Wind Speed", "EXPOSURE": "Exposure Type", "ANG": "Angle"}
_CASE = {"INITCOND": "Initial Condition", "LOADCONTROL": "Load Control"}
_CASE |= {"NLGEOMTYPE": "Geometric Nonlinearity"}


def is_e2k(text: str) -> bool:
    return bool(re.search(r'^ *PROGRAM +"ETABS', text[:100_000], re.MULTILINE))


def read(text: str, name: str) -> list[Sheet]:
    lines = lines_in(text, name)
    if not lines["UNITS"]:
        raise refusal(name, "there is no UNITS record; export the file again")
    stated = lines["UNITS"][0]
    try:
        units = Units.of(stated.word(0), stated.word(1))
    except ValueError as error:
        raise refusal(name, f"UNITS: {error}", stated.number) from None
    stories = _stories(lines["STORY"])
    tables: dict[layouts.Layout, Iterable[Record]] = {
        layouts.PROGRAM: _program(lines),
        layouts.STORIES: [(n, {"Name": s, "Elevation": z}) for s, (n, z) in stories.items()],
        **Framing(lines, stories).tables(),
        layouts.SECTIONS: _sections(lines),
        layouts.STEELS: _steels(lines),
        layouts.P_DELTA: [
            (x.number, {"Method": x.keys["METHOD"]}) for x in lines["PDELTA"] if "METHOD" in x.keys
        ],
        **_loads(lines),
    }
    sheets = [sheet_of(name, t.titles[0], t, list(rows), units) for t, rows in tables.items()]
    steel = _code(lines["STEELPREFERENCE"]) or "unnamed"
    for layout, by_code in (
        (layouts.AUTO_SEISMIC, _automatic(lines["SEISMIC"], _SEISMIC)),
        (layouts.AUTO_WIND, _automatic(lines["WIND"], _WIND)),
        (layouts.STEEL_PREFERENCES, {steel: _settings(lines["STEELPREFERENCE"], ())}),
        (layouts.STEEL_OVERWRITES, {steel: _settings(lines["STEELDATA"], ("Label", "Story"))}),
        (
            layouts.COMPOSITE_OVERWRITES,
            {steel: _settings(lines["COMPOSITEDATA"], ("Label", "Story"))},
        ),
    ):
        for code, rows in by_code.items():
            sheets.append(
                sheet_of(name, layout.titles[0].replace("...", code), layout, rows, units)
            )
    return sheets


def _code(lines: list[Line]) -> str:
    return next((line.keys["CODE"] for line in lines if "CODE" in line.keys), "")


def _program(lines: Lines) -> Iterator[Record]:
    codes = {
        "StlFrmCode": _code(lines["STEELPREFERENCE"]),
        "ShrWallCode": _code(lines["WALLPREFERENCE"]),
    }
    for line in lines["PROGRAM"][:1]:
        version = line.keys.get("VERSION", "")
        yield line.number, {"ProgramName": "ETABS", "Version": version, **codes}


def _stories(lines: list[Line]) -> Stories:
    stories: Stories = {}
    z = 0.0
    for line in reversed(lines):
        if line.word(0) in stories:
            raise line.refusal("two stories have this name")
        if "ELEV" in line.keys and stories:
            raise refusal(line.file, "there are several towers; import one at a time", line.number)
        key = "HEIGHT" if stories else "ELEV"
        if key not in line.keys:
            raise line.refusal(f"the story has no {key}")
        if (rise := line.value(line.keys[key])) <= 0 and stories:
            raise line.refusal("the story's HEIGHT is not above 0")
        z += rise
        stories[line.word(0)] = line.number, z
    return dict(reversed(stories.items()))


def _sections(lines: Lines) -> Iterator[Record]:
    for (name,), line in merged(lines["FRAMESECTION"]).items():
        row = {"Name": name, **line.under(_SECTION)}
        if "t3" in row or "auto select" in row.get("Shape", "").lower():
            row["FromFile"] = "No"
        else:
            row["Section in File"] = row.pop("Shape", "")
        yield line.number, row


def _steels(lines: Lines) -> Iterator[Record]:
    for (name,), line in merged(lines["MATERIAL"]).items():
        if line.keys.get("DESIGNTYPE", line.keys.get("TYPE", "")).lower() == "steel":
            yield line.number, {"Material": name, **line.under({"FY": "Fy", "FU": "Fu"})}


def _loads(lines: Lines) -> dict[layouts.Layout, list[Record]]:
    patterns, cases, static, spectra, combinations = (list[Record]() for _ in range(5))

    def add(records: list[Record], line: Line, **values: str) -> None:
        records.append((line.number, {"Name": line.word(0), **values}))

    whole = {name: line for (name,), line in merged(lines["LOADCASE"]).items()}
    for line in lines["LOADPATTERN"]:
        if "TYPE" in line.keys:
            along = next((line.keys[key] for key in line.keys if key.endswith("DIR")), "")
            add(patterns, line, Type=line.keys["TYPE"], NotDir=along)
    for line in lines["LOADCASE"]:
        keys = line.keys
        if "SELFWEIGHT" in keys:  # Version 9 makes no difference between a pattern and a case.
            add(patterns, line, Type=keys.get("TYPE", ""))
            add(static, line, LoadName=line.word(0), LoadSF="1")
        elif "TYPE" in keys:
            add(cases, line, Type=keys["TYPE"], **whole[line.word(0)].under(_CASE))
    kinds = {values["Name"]: str(values["Type"]).lower() for _, values in cases}
    for line in lines["LOADCASE"]:
        kind, load = kinds.get(line.word(0), ""), line.keys.get("LOADPAT", line.keys.get("ACCEL"))
        if load and kind.endswith("static"):
            add(static, line, LoadName=load, LoadSF=line.keys.get("SF", ""))
        elif load and "spectrum" in kind:
            own = line.under({"ANGLE": "Angle", "SF": "TransAccSF", "FUNC": "Function"})
            moved = whole[line.word(0)].under({"ECCENRATIOTYPICAL": "EccenRatio"})
            add(spectra, line, LoadName=load, **own, **moved)
    for line in lines["RSCASE"]:
        add(spectra, line, LoadName="")
    for line in lines["COMBO"]:
        load = line.word(2) if "SF" in line.keys else ""
        keys = line.keys
        use = keys.get("COMBOTYPE", "") if keys.get("DESIGN", "").lower() == "steel" else ""
        add(
            combinations,
            line,
            SteelDesign=use,
            Type=keys.get("TYPE", ""),
            LoadName=load,
            SF=keys.get("SF", ""),
        )
    return {
        layouts.PATTERNS: patterns,
        layouts.LOAD_CASES: cases,
        layouts.STATIC_LOADS: static,
        layouts.SPECTRUM_LOADS: spectra,
        layouts.COMBINATIONS: combinations,
    }


def _settings(
    lines: list[Line], names: tuple[str, ...], headings: Mapping[str, str] | None = None
) -> list[Record]:
    """Every key of each record, so that none is dropped unseen."""
    found: dict[tuple[str, ...], tuple[int, dict[str, str]]] = {}
    for line in lines:
        key = tuple(map(line.word, range(len(names))))
        row = found.setdefault(key, (line.number, dict(zip(names, key, strict=True))))[1]
        row |= line.every(len(names), headings or {})
    return list(found.values())


def _automatic(lines: list[Line], headings: dict[str, str]) -> dict[str, list[Record]]:
    """The automatic loads, by the code that each follows."""
    by_code: dict[str, list[Record]] = defaultdict(list)
    for number, row in _settings(lines, ("Name", "Code"), headings):
        by_code[str(row["Code"])].append((number, row))
    return by_code
