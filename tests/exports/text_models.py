"""Small ETABS and SAP2000 text models, in kip and ft."""

from pathlib import Path

import yaml

import checker
from checker.cli import main

STEEL = """
MATERIAL "S" TYPE "Steel" FY 7200 FU 9360
FRAMESECTION "W10X49" MATERIAL "S" SHAPE "W10X49"
FRAMESECTION "W16X26" MATERIAL "S" SHAPE "W16X26"
SHELLPROP "6""Slab" PROPTYPE "Slab"
SHELLPROP "Bare" PROPTYPE "Deck" DECKTYPE "Unfilled"
SHELLPROP "Wall" PROPTYPE "Wall"
"""
SITE = 'R 5 OMEGA 2.5 CD 5 I 1.25 SITECLASS "C" Ss 1.2 S1 0.3 TL 8'


def loads(**types):
    return "".join(
        f'LOADPATTERN "{name}" TYPE "{kind}"\nLOADCASE "{name}" TYPE "Linear Static"\n'
        f'LOADCASE "{name}" LOADPAT "{name}" SF 1\n'
        for name, kind in types.items()
    )


def combo(name, kind="Linear Add", **factors):
    terms = (f'COMBO "{name}" LOADCASE "{case}" SF {x}\n' for case, x in factors.items())
    return f'COMBO "{name}" TYPE "{kind}"\n' + "".join(terms)


def e2k(body, stories="R 12, M 12", base=0, name="t.e2k"):
    rows = (each.split() for each in stories.split(", "))
    head = "".join(f'STORY "{story}" HEIGHT {height}\n' for story, height in rows)
    text = f'PROGRAM "ETABS" VERSION "21"\nUNITS "KIP" "FT" "F"\n{head}STORY "B" ELEV {base}\n'
    Path(name).write_text(f"{text}{STEEL}{body}\nEND\n", "utf-8")
    return name


def s2k(**tables):
    blocks = "".join(f'TABLE:  "{title}"\n{rows}\n\n' for title, rows in tables.items())
    control = 'TABLE:  "PROGRAM CONTROL"\n   ProgramName=SAP2000 CurrUnits="Kip, ft, F"\n\n'
    Path("t.s2k").write_text(f"{control}{blocks}END TABLE DATA\n", "utf-8")
    return "t.s2k"


def forces(*rows, kind="Column"):
    """Each row is `story,label,case,case type,station,P,M3`."""
    head = f"Story,{kind},Output Case,Case Type,Station (ft),P (kip),M3 (kip-ft),V2 (kip)\n"
    Path("f.csv").write_text(head + "".join(f"{row},0\n" for row in rows), "utf-8")
    return "f.csv"


def imported(*words):
    assert main(["import", *words, "-o", "m.yaml", "--force"]) == 0
    return yaml.safe_load(Path("m.yaml").read_text("utf-8"))


def by_name(rows):
    return {row["name"]: row for row in rows}


def members():
    """Each member's columns as the model has them, with lengths in feet."""
    ledger = checker.audit("m.yaml", units="us")
    columns = {c.name[8:]: c.values for c in ledger.columns if c.name.startswith("members.")}
    return by_name(
        dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)
    )


def interaction(model, member):
    codes = ["asce7-16", "aisc360-16"]
    return checker.audit(model | {"codes": codes}).rows("steel.interaction", member=member)[0]
