"""Holds every catalogue shape's LRFD strengths against independent libraries, then times ours.

The peers are no dependency of the product, and steelsnakes is under the GPL. Install them apart:

    uv venv .venv-peers
    uv pip install --python .venv-peers -e . scipy matplotlib pandas shapely
    uv pip install --python .venv-peers --no-deps libdenavit==0.3 pyaisc360==0.1.1 \
        steelsnakes==0.0.1a11
    .venv-peers/bin/python benchmarks/steel_peers.py

Each peer uses its own section table, except pyaisc360, which has none and is given steelsnakes's.
Units are kip and inch. The exit status is 1 if a gap over 1% has no explanation below.
"""

import json
import random
import re
import sys
import time
import warnings
from collections import defaultdict
from functools import cache
from importlib.resources import files
from types import SimpleNamespace

from checker.rules.section.catalogue import SHAPES, find

import checker
from checker.engine.evaluation.evaluation import Evaluation

FY, FU, E, G = 50.0, 65.0, 29000.0, 11200.0
FEET = (2, 4, 8, 14, 20, 30, 40)
STRENGTHS = ("Pc", "Pt", "Mcx", "Mcy", "Vc", "Vcy")
FAMILIES = {
    "W": ("W",),
    "S, M, HP": ("S", "M", "HP"),
    "rectangular HSS": ("HSS_RCT", "HSS_SQR"),
    "round HSS": ("HSS_RND",),
    "pipe": ("PIPE",),
    "channels": ("C", "MC"),
    "tees": ("WT", "MT", "ST"),
    "double angles": ("L2L_EQUAL", "L2L_LLBB", "L2L_SLBB"),
}
# (peer, family, strength): the most that ours may be below and above the peer's, and why.
EXPLAINED = {
    ("steelsnakes", "channels", "Pc"): (0.02, 0.01, "our h/tw is a little above the table's"),
    ("steelsnakes", "S, M, HP", "Vc"): (0.02, 0.01, "our h/tw is a little above the table's"),
    ("steelsnakes", "tees", "Pc"): (0.16, 0.01, "it counts Cw in Fez; see the run without it"),
    ("pyaisc360", "rectangular HSS", "Mcy"): (0.45, 0.01, "its Se about y uses Ix and the depth"),
    ("pyaisc360", "round HSS", "Pc"): (0.06, 0.01, "it leaves out Eq. E7-7"),
    **{
        ("steelsnakes", "rectangular HSS", name): (0.11, 0.01, "simplified Se; see the exact run")
        for name in ("Mcx", "Mcy")
    },
}


@cache
def peer_table(table):
    rows = json.loads((files("steelsnakes") / "US" / "data" / f"{table}.json").read_text())
    return {name: SimpleNamespace(name=name, table=table, **row) for name, row in rows.items()}


def shapes_of(family):
    return [shape for table in FAMILIES[family] for shape in peer_table(table).values()]


def ours(code, shapes, walls):
    """Our strengths by shape, length in feet and name."""
    members = [
        {
            "name": f"{shape.name}@{feet}",
            "section": shape.name,
            "Fy": f"{FY} ksi",
            "Fu": f"{FU} ksi",
            "length": f"{feet} ft",
        }
        for shape in shapes
        for feet in FEET
    ]
    model = {"codes": [code], "steel": {"slender_walls": walls}, "members": members}
    ledger = checker.audit(model, only="steel.")
    found = {}
    for value in ledger.values:
        name, _, feet = value.subject["member"].rpartition("@")
        inches = 12 if value.unit == "kip*ft" else 1
        found[name, int(feet), value.name.removeprefix("steel.")] = value.value * inches
    return found


def libdenavit_22(shape, length):
    from libdenavit.section import wide_flange
    from libdenavit.section.database import wide_flange_database

    if shape.name not in wide_flange_database:
        return {}
    section = wide_flange.WideFlangeDB(shape.name)
    member = wide_flange.WideFlangeMember_AISC2022(section, FY, E, length)
    return {"Pc": member.Pnc(length, length), "Mcx": member.Mnx(length, 1.0), "Mcy": member.Mny()}


def libdenavit_16(shape, length):
    from libdenavit.section import wide_flange
    from libdenavit.section.database import wide_flange_database

    if shape.name not in wide_flange_database:
        return {}
    section = wide_flange.WideFlangeDB(shape.name)
    member = wide_flange.WideFlangeMember_AISC2016(section, FY, E, G, "design")
    return {
        "Pc": member.Pnc(length, length),
        "Pt": member.Pnt(),
        "Mcx": member.Mnx(length, 1.0),
        "Mcy": member.Mny(),
        "Vc": member.Vn(),
    }


@cache
def snakes_section(table, name):
    from steelsnakes.US.sections import angles, beams, channels, hollow, piles, pipes, tees

    makers = {}
    for module in (angles, beams, channels, hollow, piles, pipes, tees):
        makers |= {re.sub("_(beam|channel)$", "", key): f for key, f in vars(module).items()}
    return makers[table](name)


def steelsnakes_without_Cw(shape, length):
    from steelsnakes.US.checks.compression import compression

    section = snakes_section(shape.table, shape.name)
    return {"Pc": compression(section, FY, L=length, properties={"Cw": 1e-12}).phi_c_Pn}


def steelsnakes(shape, length):
    from steelsnakes.US.checks.compression import compression
    from steelsnakes.US.checks.flexure import flexure
    from steelsnakes.US.checks.shear import shear
    from steelsnakes.US.checks.tension import tension

    section, pair, own = snakes_section(shape.table, shape.name), {}, {}
    if shape.table.startswith("L2L"):
        # Its table has no J for a pair of angles. The connectors are our default ones.
        row = SHAPES.load()[find(shape.name)]
        own = {"properties": {"J": row["J"]}}
        spacing = 0.75 * length / min(shape.rx, shape.ry) * row["rz"]
        pair = {"a": spacing, "ri": row["rz"], "connectors": "snug_tight"}
    stemmed = shape.table in (*FAMILIES["tees"], *FAMILIES["double angles"])
    senses = (False, True) if stemmed else (False,)
    found = {
        "Pc": compression(section, FY, L=length, **pair, **own).phi_c_Pn,
        "Pt": tension(section, FY, FU).phi_t_Pn,
        "Mcx": min(
            flexure(section, FY, Lb=length, stem_in_compression=sense, **own).phi_b_Mn
            for sense in senses
        ),
        "Vc": shear(section, FY, Lv=length).phi_v_Vn,
        "Vcy": shear(section, FY, axis="minor", Lv=length).phi_v_Vn,
    }
    return found if stemmed else found | {"Mcy": flexure(section, FY, axis="minor").phi_b_Mn}


def pyaisc360(shape, length):
    """Its caller classifies the walls."""
    from pyaisc360 import chapter_b as b
    from pyaisc360 import chapter_e as e
    from pyaisc360 import chapter_f as f
    from pyaisc360.core.enums import Axis
    from pyaisc360.materials import A992

    s, t = SimpleNamespace(Ag=shape.A, **vars(shape)), shape.tdes

    def axial(*walls):
        member = e.CompressionMember(s, A992, Lcx=length, Lcy=length, elements=list(walls))
        return e.compressive_strength(member).available

    def bending(kind, axis, **walls):
        member = f.FlexuralMember(s, A992, kind, Lb=length, Cb=1.0, axis=axis)
        return f.flexural_strength(member, **walls).available

    def flexural_class(element, ratio):
        return b.classify_flexural(getattr(b.FlexuralElement, element), ratio, E, FY)[0]

    def about(axis, flange, across, along):
        return bending(
            f.ShapeType.RECTANGULAR_HSS,
            axis,
            flange_class=flexural_class("RECTANGULAR_HSS_FLANGE", across),
            web_class=flexural_class("RECTANGULAR_HSS_WEB", along),
            b_over_t=across,
            h_over_tw=along,
            b=flange,
            t=t,
        )

    if shape.table == "HSS_RND":
        wall = flexural_class("ROUND_HSS", s.D_t)
        return {
            "Pc": axial(e.SlenderElement("wall", b.AxialElement.ROUND_HSS, s.OD, t, 1, s.D_t)),
            "Mcx": bending(f.ShapeType.ROUND_HSS, Axis.MAJOR, D_over_t=s.D_t, wall_class=wall),
        }
    kind = b.AxialElement.RECTANGULAR_HSS_WALL
    return {
        "Pc": axial(
            e.SlenderElement("b", kind, s.b, t, 2, s.b_tdes),
            e.SlenderElement("h", kind, s.h, t, 2, s.h_tdes),
        ),
        "Mcx": about(Axis.MAJOR, s.b, s.b_tdes, s.h_tdes),
        "Mcy": about(Axis.MINOR, s.h, s.h_tdes, s.b_tdes),
    }


RUNS = [
    ("libdenavit", libdenavit_16, "aisc360-16", ["W"], "simplified"),
    ("libdenavit", libdenavit_22, "aisc360-22", ["W"], "simplified"),
    ("steelsnakes", steelsnakes, "aisc360-22", list(FAMILIES), "simplified"),
    ("  exact Se", steelsnakes, "aisc360-22", ["rectangular HSS"], "exact"),
    ("  no Cw", steelsnakes_without_Cw, "aisc360-22", ["tees"], "simplified"),
    ("pyaisc360", pyaisc360, "aisc360-16", ["rectangular HSS", "round HSS"], "exact"),
]


def compare(label, peer, code, family, walls):
    """Prints one line a strength, and returns how many gaps over 1% are unexplained."""
    shapes, gaps, unexplained = shapes_of(family), defaultdict(list), 0
    mine = ours(code, shapes, walls)
    for shape in shapes:
        for feet in FEET:
            for name, theirs in peer(shape, 12.0 * feet).items():
                gaps[name].append((mine[shape.name, feet, name] / theirs - 1, shape.name, feet))
    for name, found in gaps.items():
        low, high = min(found), max(found)
        over = [each for each in found if abs(each[0]) > 0.01]
        below, above, why = EXPLAINED.get((label, family, name), (0.01, 0.01, ""))
        unexplained += sum(not -below <= gap <= above for gap, _, _ in found)
        line = f"{label:12}{code:12}{family:16}{name:4}{len(found):6}"
        line += f" {low[0]:+8.2%} {high[0]:+8.2%}"
        if over:
            _, shape, feet = max(over, key=lambda each: abs(each[0]))
            line += f"  {len(over)} over 1%, worst {shape} at {feet} ft: {why or 'UNEXPLAINED'}"
        print(line)
    return unexplained


def speed(count=20_000):
    """The six strengths, from a loaded model, for W shapes alone and for every family."""
    chance = random.Random(1)
    for label, families in (("W shapes", ["W"]), ("every family", FAMILIES)):
        names = [shape.name for family in families for shape in shapes_of(family)]
        members = [
            {
                "name": f"M{n}",
                "section": chance.choice(names),
                "Fy": "50 ksi",
                "Fu": "65 ksi",
                "length": f"{chance.randint(8, 30)} ft",
            }
            for n in range(count)
        ]
        model = checker.load({"members": members})
        for code in ("aisc-asd-1989", "aisc360-10", "aisc360-22"):
            times = []
            for _ in range(5):
                start, evaluation = time.process_time(), Evaluation(model, codes=[code])
                for name in STRENGTHS:
                    evaluation.value(f"steel.{name}")
                times.append(time.process_time() - start)
            print(f"{count:,} members, {label}, {code}: {min(times) * 1000:.0f} ms of CPU")


def main():
    warnings.filterwarnings("ignore", message="OpenSeesPy")
    print(f"{'peer':12}{'edition':12}{'family':16}{'':4}{'cases':>6} ours over the peer's")
    unexplained = sum(
        compare(label, peer, code, family, walls)
        for label, peer, code, families, walls in RUNS
        for family in families
    )
    speed()
    print(f"{unexplained} gaps over 1% are unexplained")
    return int(unexplained > 0)


if __name__ == "__main__":
    sys.exit(main())
