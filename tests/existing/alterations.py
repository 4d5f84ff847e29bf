"""A one-story building to alter. Its top is the building as first built."""

import checker

CODES = ["ibc-2021", "iebc-2021"]
# SDS = 2/3 × 1.3 × 0.45 = 0.39, so Cs = 0.39 / 3 = 0.13. Under a flexible diaphragm each of the two
# frames along a direction takes half: 65 kip of a 1,000 kip roof.
SHARE = 0.13 / 2


def frames(capacity=50, **changed):
    places = {"A": ("y", 0), "B": ("y", 100), "C": ("x", 0), "D": ("x", 60)}
    return [
        {"name": name, "direction": along, "position": f"{at} ft", "stiffness": "900 kip/in"}
        | {"capacity": f"{changed.get(name, capacity if name == 'A' else 500)} kip"}
        for name, (along, at) in places.items()
    ]


def levels(*rows):
    return [{"name": n, "elevation": f"{z} ft", "weight": f"{w} kip"} for n, z, w in rows]


def shed(capacity=50, **more):
    return {
        "codes": CODES,
        "risk_category": "II",
        "plan": {"x": "100 ft", "y": "60 ft"},
        "levels": levels(("Roof", 20, 1000)),
        "diaphragm": "flexible",
        "seismic": {
            "Ss": 0.45,
            "S1": 0.155,
            "TL": "12 s",
            "site_class": "C",
            "system": "steel-not-detailed",
            "irregularities": [],
        },
        "frames": frames(capacity),
    } | more


def roof(dead=10, section="W8X10", **more):
    """A 20 ft beam at 10 ft, whose roof live load is not reduced. W8X10 has φMn = 32.9 kip-ft."""
    return {
        "codes": CODES,
        "snow": {"ground": "0 psf"},
        "gravity": {"self_weight": False},
        "area_loads": roof_load(dead),
        "members": member(section),
        "beams": [{"member": "B", "load": "Roof", "spacing": "10 ft"}],
    } | more


def roof_load(dead):
    return [{"name": "Roof", "use": "roof", "dead": f"{dead} psf", "live": "20 psf"}]


def member(section="W8X10", name="B", **more):
    return [
        {"name": name, "section": section, "material": "A992", "length": "20 ft", "Lb": "0 ft"}
        | more
    ]


def altering(first, original=None, **changes):
    altered = {"existing": {"basis": "original"}} | changes
    return first | {"bases": {"original": original or {}, "altered": altered}}


def altered(first, original=None, only=(), codes=(), **changes):
    return checker.audit(
        altering(first, original, **changes), basis="altered", only=only, codes=codes
    )


def row(ledger, rule, **subject):
    (found,) = ledger.rows(rule, **subject)
    return found


def said(found):
    return " ".join(found.notes)


def judged(first, original=None, **changes):
    """The rows of the two tests alone."""
    return altered(first, original, only="existing", **changes)


def frame_A(first=None, original=None, weight=1000, **changes):
    changes = {"levels": levels(("Roof", 20, weight))} | changes
    ledger = judged(first or shed(), original, **changes)
    return row(ledger, "existing.lateral", frame="A", load="seismic")


def bending(x, y=0, case="U", **more):
    """A row of forces, in shares of a braced W16X31's φMn: 0.9 × 50 × Z, with Z of 54 and 7.03."""
    moments = {"Mx": f"{x * 45 * 54 / 12} kip-ft", "My": f"{y * 45 * 7.03 / 12} kip-ft"}
    return {"member": "B", "case": case, **moments, **more}


def bent(*forces, **more):
    """That member, under combinations that count in both tests."""
    names = dict.fromkeys(each["case"] for each in forces)
    return {
        "codes": CODES,
        "steel": {"analysis": "direct"},
        "cases": [{"name": x, "type": "combination", "second_order": True} for x in names],
        "members": member("W16X31"),
        "forces": list(forces),
    } | more


def snowy_roof(dead=30, **more):
    """Its 21 psf of snow is a little more than its roof live load."""
    site = {"snow": {"ground": "30 psf", "Ce": 1, "Ct": 1}, "risk_category": "II"}
    return roof(dead, plan={"x": "100 ft", "y": "60 ft"}, **site) | more
