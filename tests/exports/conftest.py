"""Writes small files in the layouts that ETABS and SAP2000 export."""

import csv

import pytest
import xlsxwriter

import checker
from checker.cli import main

CASE = "Output Case|Case Type|Step Type|Step Number"
HEADS = {
    "Story Definitions": ("Tower|Name|Height|Master Story|Similar To", "||ft"),
    "Mass Summary by Story": ("Story|UX|UY|UZ", "|lb-s²/ft|lb-s²/ft|lb-s²/ft"),
    "Centers Of Mass And Rigidity": ("Story|Diaphragm|Mass X|Mass Y|XCM|YCM", "||kg|kg|m|m"),
    "Modal Participating Mass Ratios": ("Case|Mode|Period|UX|UY|SumUX", "||sec"),
    "Story Drifts": (f"Story|{CASE}|Direction|Drift|Drift/|Label|X|Y|Z", "|||||||||ft|ft|ft"),
    "Story Max Over Avg Drifts": (
        f"Story|{CASE}|Direction|Max Drift|Avg Drift|Ratio",
        "||||||in|in",
    ),
    "Diaphragm Max Over Avg Drifts": (f"Story|{CASE}|Item|Max Drift|Avg Drift|Ratio", ""),
    "Story Forces": (f"Story|{CASE}|Location|P|VX|VY", "||||||kip|kip|kip"),
    "Element Forces - Columns": (
        f"Story|Column|Unique Name|{CASE}|Station|P|V2|V3|T|M2|M3",
        "|||||||ft|kip|kip|kip|kip-ft|kip-ft|kip-ft",
    ),
    "Frame Assignments - Summary": (
        "Story|Label|UniqueName|Design Type|Length|Analysis Section|Design Section",
        "||||ft",
    ),
    "Frame Section Property Definitions - Steel I/Wide Flange": (
        "Name|Material|From File?|Section in File|Total Depth|Top Flange Width"
        "|Top Flange Thickness|Web Thickness|Bottom Flange Width|Bottom Flange Thickness",
        "||||in|in|in|in|in|in",
    ),
    "Material Properties - Steel Data": ("Material|Fy|Fu", "|lb/in²|lb/in²"),
    "Load Pattern Definitions": ("Name|Is Auto Load|Type", ""),
    "Load Case Definitions - Linear Static": ("Name|Load Type|Load Name|Load SF", ""),
    "Load Combination Definitions": ("Name|Type|Load Name|SF", ""),
    "Program Control": ("ProgramName|Version|CurrUnits|StlFrmCode", ""),
}


def grid(title, rows):
    """Rows are written `a|b|c`, one a line. A title outside HEADS brings its own two head rows."""
    lines = [f"TABLE:  {title}", *HEADS.get(title, ()), *map(str.strip, rows.strip().splitlines())]
    return [line.split("|") for line in lines]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def export(folder):
    def write(tables, name="export.xlsx"):
        if name.endswith(".csv"):
            with (folder / name).open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows(grid(*next(iter(tables.items()))))
            return name
        with xlsxwriter.Workbook(folder / name, {"strings_to_numbers": True}) as book:
            for title, rows in tables.items():
                sheet = book.add_worksheet()
                for n, row in enumerate(grid(title, rows)):
                    sheet.write_row(n, 0, row)
        return name

    return write


@pytest.fixture
def table():
    """One of a model's tables, as the engine gets it."""
    return lambda name, model: checker.load(model).inputs[None].tables[name]


@pytest.fixture
def run(capsys):
    def command(*words):
        status = main(words)
        return status, " ".join("".join(capsys.readouterr()).split())

    return command


@pytest.fixture(scope="session")
def e2k():
    return """$ File C:\\Jobs\\office.e2k saved 1/1/2024
$ PROGRAM INFORMATION
  PROGRAM  "ETABS"  VERSION "21.0.0"
$ CONTROLS
  UNITS  "KIP"  "IN"  "F"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "R"  HEIGHT 144 MASTERSTORY "Yes"
  STORY "2"  HEIGHT 180 SIMILARTO "R"
  STORY "G"  ELEV 1200
$ MATERIAL PROPERTIES
  MATERIAL  "Mild"    TYPE "Steel"
  MATERIAL  "Mild"  FY 36  FU 58 FYE 54
  MATERIAL  "Bar"    TYPE "Rebar"
  MATERIAL  "Bar"  FY 60  FU 90
$ FRAME SECTIONS
  FRAMESECTION  "Main column"  MATERIAL "Mild"  SHAPE "W14X99"  FILE "C:\\Shapes\\"
  FRAMESECTION  "W18X50"  MATERIAL "Mild"  SHAPE "Steel I/Wide Flange"  D 12 B 6 TF 0.5 TW 0.25
  FRAMESECTION  "Pier"  MATERIAL "Bar"  SHAPE "Concrete Rectangular"  D 20 B 20
$ POINT COORDINATES
  POINT "1"  0 0
  POINT "2"  240 0
  POINT "3"  240 360 36
$ LINE CONNECTIVITIES
  LINE  "C1"  COLUMN  "1"  "1"  1
  LINE  "C2"  COLUMN  "3"  "3"  1
  LINE  "B1"  BEAM  "1"  "2"  0
  LINE  "D1"  BRACE  "1"  "2"  1
$ LINE ASSIGNS
  LINEASSIGN  "C1"  "R"  RELEASE "TI M2I"SECTION "Main column"
  LINEASSIGN  "C1"  "2"  OFFSETXI 1
  LINEASSIGN  "C1"  "2"  SECTION "Main column"
  LINEASSIGN  "C2"  "R"  SECTION "Pier"
  LINEASSIGN  "B1"  "R"  SECTION "W18X50"
  LINEASSIGN  "D1"  "2"  SECTION "Main column"
$ LOAD PATTERNS
  LOADPATTERN "Dead"  TYPE  "Super Dead"  SELFWEIGHT  1
  LOADPATTERN "Live"  TYPE  "Other"  SELFWEIGHT  0
  LOADPATTERN "Q"  TYPE  "Seismic"  SELFWEIGHT  0
  LOADPATTERN "W"  TYPE  "Wind"  SELFWEIGHT  0
  SEISMIC "Q"  "ASCE 7-16"  DIR "Y Y+ECC Y-ECC"  BOTTOMSTORY "G"  R 8  OMEGA 3  CD 5.5  I 1.25
  SEISMIC "Q"  "ASCE 7-16"  SITECLASS "C"  Ss 1.5  S1 0.6  TL 8
  WIND "W"  "ASCE 7-16"  PARAPETHEIGHT 36  SPEED 120  EXPOSURE "B"  KZT 1
$ LOAD CASES
  LOADCASE "Modal"  TYPE  "Modal - Eigen"
  LOADCASE "Dead"  TYPE  "Linear Static"
  LOADCASE "Dead"  LOADPAT  "Dead"  SF  1
  LOADCASE "Live"  TYPE  "Linear Static"
  LOADCASE "Live"  LOADPAT  "Live"  SF  1
  LOADCASE "Q"  TYPE  "Linear Static"
  LOADCASE "Q"  LOADPAT  "Q"  SF  1
  LOADCASE "RS"  TYPE  "Response Spectrum"
  LOADCASE "RS"  ACCEL  "U1"  FUNC  "Site"  SF  48.3
$ LOAD COMBINATIONS
  COMBO "U1"  TYPE "Linear Add"
  COMBO "U1"  LOADCASE "Dead"  SF 1.4
$ STEEL DESIGN PREFERENCES
  STEELPREFERENCE  CODE "AISC 360-16"  R 3  CD 3  I 1
$ LOG
  STARTCOMMENTS
STORY told by jdoe, with a stray "
END
  ENDCOMMENTS
  END
$ END OF MODEL FILE
"""


@pytest.fixture(scope="session")
def s2k():
    return """File C:\\Jobs\\post.$2k was saved on m/d/yy at h:mm:ss

TABLE:  "CASE - STATIC 1 - LOAD ASSIGNMENTS"
   Case=DEAD   LoadType="Load pattern"   LoadName=DEAD   LoadSF=1

TABLE:  "COMBINATION DEFINITIONS"
   ComboName="U 1"   ComboType="Linear Add"   CaseName=DEAD   ScaleFactor=1.4

TABLE:  "CONNECTIVITY - FRAME"
   Frame=1.10   JointI=1   JointJ=2   IsCurved=No

TABLE:  "ELEMENT FORCES - FRAMES"
   Frame=1.10   Station=0   OutputCase="U 1"   CaseType=Combination   P=-400   V2=0   V3=0 _
        T=0   M2=960   M3=3000

TABLE:  "FRAME SECTION ASSIGNMENTS"
   Frame=1.10   AutoSelect=N.A.   AnalSect=Post   MatProp=High

TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
   SectionName=Post   Material=Low   Shape="I/Wide Flange"   t3=14.2 _
        FromFile=Yes   SectInFile=W14X99

TABLE:  "JOINT COORDINATES"
   Joint=1   CoordSys=GLOBAL   XorR=0   Y=0   Z=0.5
   Joint=2   CoordSys=GLOBAL   XorR=0   Y=0   Z=168.5

TABLE:  "LOAD PATTERN DEFINITIONS"
   LoadPat=DEAD   DesignType=Dead   SelfWtMult=1

TABLE:  "MATERIAL PROPERTIES 03A - STEEL DATA"
   Material=Low   Fy=36   Fu=58
   Material=High   Fy=50   Fu=65

TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   Version=25.2.0   CurrUnits="Kip, in, F"   SteelCode="AISC 360-16"

END TABLE DATA
"""
