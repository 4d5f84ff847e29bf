"""Wind on setbacks, sloped roofs and rooftop units, against a second derivation.

Where the two differ by choice, this file says what it holds in place of equality.
"""

from math import radians, tan
from random import Random

import pytest
from pytest import approx

from checker.testing import Bench
from tests.independent import longhand_wind_shapes as longhand
from tests.independent.drawing import SCALE

EDITIONS = ("7-02", "7-05", "7-10", "7-16", "7-22")


def draw(edition, seed, procedure):
    random = Random(f"{edition} {seed} {procedure}")
    low = procedure == "envelope"
    size, origin, z, levels = [random.randrange(90, 200, 10) for _ in "xy"], [0, 0], 0, []
    for _ in range(random.randint(1, 2 if low else 6)):
        if levels and random.random() < 0.5:
            cut = [random.choice([0, 10, 20]) * (s > 70) for s in size]
            origin = [o + random.choice([0, c / 2, c]) for o, c in zip(origin, cut, strict=True)]
            size = [s - c for s, c in zip(size, cut, strict=True)]
        if random.random() < 0.25:
            levels.append(longhand.Level(z := z + 9, *size, *origin, interior=True))
        levels.append(longhand.Level(z := z + random.randint(9, 13), *size, *origin))
    roof = random.choice(["flat", "gable", "hip", "gable" if low else "monoslope"])
    slope = random.uniform(3, 45 if low else 65)
    if low:  # h stays under 60 ft.
        slope = next(s for s in (slope, 15, 5) if z + tan(radians(s)) * max(size) / 4 < 60)
    return longhand.Building(
        edition,
        random.choice([60, 90, 130]),
        tuple(levels),
        *random.choices("BCD", k=2),
        enclosure=random.choice(["enclosed", "partially enclosed"]),
        parapet=random.choice([0, 3]) * (roof == "flat"),
        roof=roof,
        slope=slope,
        ridge=random.choice("xy"),
        units=(longhand.Unit(*random.choices([4, 20, 50], k=2), 9),) * random.randint(0, 1),
        procedure=procedure,
    )


def bench(b):
    def feet(**lengths):
        return {key: f"{x} ft" for key, x in lengths.items()}

    roof = {"shape": b.roof, "slope": f"{b.slope} deg", "ridge": b.ridge}
    model = {
        "risk_category": "II",
        "plan": feet(x=b.levels[0].size_x, y=b.levels[0].size_y),
        "levels": [
            {"name": str(n), "interior": v.interior}
            | feet(elevation=v.elevation, plan_x=v.size_x, plan_y=v.size_y)
            | feet(origin_x=v.x, origin_y=v.y)
            for n, v in enumerate(b.levels)
        ],
        "roof": {"flat": {"shape": "flat"}, "hip": roof | {"ridge": None}}.get(b.roof, roof),
        "rooftop": [{"name": "U"} | feet(**unit._asdict()) for unit in b.units],
        "wind": {
            "speed": f"{b.V} mph",
            "exposure": {"x": b.exposure_x, "y": b.exposure_y},
            "gust": b.G,
            "frequency": "2 Hz",
            "enclosure": b.enclosure,
            "parapet": f"{b.parapet} ft",
            "procedure": b.procedure,
        },
    }
    return Bench(f"asce{b.edition}", model=model)


def by_level(ours, b, name, unit, **subject):
    return [ours.value(name, unit, level=str(n), **subject) for n in range(len(b.levels))]


def loaded(b, values):
    return [x for v, x in zip(b.levels, values, strict=True) if not v.interior]


@pytest.mark.parametrize("seed", range(8 * SCALE))
@pytest.mark.parametrize("edition", EDITIONS)
def test_directional(edition, seed):
    b = draw(edition, seed, "directional")
    ours = bench(b)
    for d in "xy":
        theirs, along = longhand.wind(b, d), {"direction": d}
        assert ours.value("building.h") == approx(theirs.h)
        assert ours.value("wind.qh", **along) == approx(theirs.qh)
        for case, loads in ((f"1 {d}", theirs.design), (f"minimum {d}", theirs.minimum)):
            of = {"wind_case": case, **along}
            assert by_level(ours, b, "wind.case_force", "lbf", **of) == approx(loads.forces)
            at = by_level(ours, b, "wind.case_position", "ft", **of)
            # The other takes a monoslope's triangle of wall at mid-width, and we at its centroid.
            below = -1 if (b.roof, b.ridge) == ("monoslope", d) else None
            assert loaded(b, at)[:below] == approx(loaded(b, loads.at)[:below])
        both = (theirs.design, theirs.minimum)
        assert ours.value("wind.base_shear", "lbf", **along) == approx(max(x.shear for x in both))
        M = max(x.overturning for x in both)
        assert ours.value("wind.overturning", "lbf*ft", **along) == approx(M)
        # Along a hip's ridge we take the worse of its strips and its end slopes.
        uplift = ours.value("wind.roof_uplift", "lbf", **along)
        assert uplift == approx(theirs.uplift) or (b.roof == "hip" and uplift > theirs.uplift)
    for _ in b.units:
        lifts = [longhand.wind(b, d).units[0][1] for d in "xy"]
        found = [v.value * 1000 for v in ours.ledger("wind").values if "p_uplift" in v.name]
        assert sum(found) == approx(max(lifts), rel=1e-5)


def no_less(ours, theirs, by):
    """0.999 allows for a Kz of 0.70, where the other takes the formula's 0.7006."""
    return all(0.999 * t <= x <= (1 + by) * t for x, t in zip(ours, theirs, strict=True))


@pytest.mark.parametrize("seed", range(6 * SCALE))
@pytest.mark.parametrize("edition", EDITIONS)
def test_envelope(edition, seed):
    """We take a from the whole plan, and run zone 2 to the ridge in the shear and in case B."""
    b = draw(edition, seed, "envelope")
    ours = bench(b)
    plain = len({v[1:3] for v in b.levels}) == 1 and (b.roof == "flat" or not 20 < b.slope < 30)
    # On a wide, low roof of 23° to 30°, the other has part of the windward slope pull back.
    pulls = b.roof != "flat" and 23 < b.slope < 30
    by = 0.001 if plain else 2 if pulls else 0.15
    for d in "xy":
        theirs, along = longhand.wind(b, d), {"direction": d}
        loads, case = theirs.design, {"wind_case": f"envelope {d}+", **along}
        assert no_less(by_level(ours, b, "wind.case_force", "lbf", **case), loads.forces, by)
        at = zip(loaded(b, loads.at), loaded(b, loads.eccentricity), strict=True)
        found = loaded(b, by_level(ours, b, "wind.case_position", "ft", **case))
        assert found == approx([x + e for x, e in at], abs=0.3 if plain else 1.5)
        force, torque = zip(*loads.torsional, strict=True)
        assert no_less(by_level(ours, b, "wind.torsional_force", "lbf", **along), force, by)
        T = by_level(ours, b, "wind.envelope_torque", "lbf*ft", **along)
        assert approx(torque, rel=0.02 if plain else 0.15) == T or (
            pulls and no_less(T, torque, by)
        )
        assert no_less([ours.value("wind.roof_uplift", "lbf", **along)], [theirs.uplift], 0.3)
