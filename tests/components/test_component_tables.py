"""Each type's coefficients in Tables 13.5-1 and 13.6-1.

Those of ASCE 7-16 and 7-22 are as Githbhatia/Streamlit_ASCE722Spectra lists them. The differences
of the earlier editions are recalled.
"""

import pytest
from checker.rules.components.inputs import TYPES

from tests.components.test_components import ROW, bench

# ap, Rp and Ω0 in 7-16; then CAR at grade, CAR above it, Rpo and Ω0p in 7-22.
ROWS = {
    "partition braced-parapet braced-chimney veneer ceiling cabinet laboratory-equipment"
    " egress-stair wet-side-hvac pump elevator generator": ((1, 2.5, 2), (1, 1, 1.5, 2)),
    "tall-partition": ((1, 2.5, 2), (1.4, 1.4, 1.5, 2)),
    "plain-masonry-partition": ((1, 1.5, 1.5), (2.2, 2.8, 1.5, 1.5)),
    "parapet chimney ornament egress-stair-fastener": ((2.5, 2.5, 2), (1.8, 2.2, 1.5, 1.75)),
    "wall-panel": ((1, 2.5, None), (1, 1, 1.5, 2)),
    "wall-panel-fastener": ((1.25, 1, 1), (2.2, 2.8, 1.5, 1)),
    "brittle-veneer light-fixture other-equipment": ((1, 1.5, 2), (1, 1, 1.5, 2)),
    "sign": ((2.5, 3, 2), (1.8, 2.2, 1.5, 1.75)),
    "air-side-hvac": ((2.5, 6, 2), (1.4, 1.4, 2, 2)),
    "switchgear": ((2.5, 6, 2), (1.4, 1.4, 1.5, 2)),
    "air-cooler": ((2.5, 3, 1.5), (1.8, 2.2, 1.5, 1.75)),
    "neoprene-isolated": ((2.5, 2.5, 2), (1.8, 2.2, 1.3, 1.75)),
    "spring-isolated": ((2.5, 2, 2), (1.8, 2.2, 1.3, 1.75)),
    "welded-b31-piping": ((2.5, 12, 2), (1, 1, 3, 2)),
}
OF_2016, OF_2022 = (
    {name: row[n] for names, row in ROWS.items() for name in names.split()} for n in (0, 1)
)


def tabulated(code, *keys, elevation="40 ft"):
    rows = [ROW | {"name": name, "type": name, "elevation": elevation} for name in TYPES]
    b = bench(code, model={"components": rows})

    def cell(key, name):
        return None if b.gap(key, component=name) else b.value(key, component=name)

    return {name: tuple(cell(f"components.{key}", name) for key in keys) for name in TYPES}


@pytest.mark.parametrize(
    ("code", "lacking"),
    [
        ("asce7-05", ("egress-stair", "egress-stair-fastener", "air-cooler")),
        ("asce7-10", ("egress-stair-fastener", "air-cooler")),
    ],
)
def test_the_tables_before_2016(code, lacking):
    expected = {name: row[:2] for name, row in OF_2016.items()} | {"sign": (2.5, 2.5)}
    assert tabulated(code, "ap", "Rp") == expected | dict.fromkeys(lacking, (None, None))


def test_the_tables_of_2016():
    assert tabulated("asce7-16", "ap", "Rp", "Omega0p") == OF_2016


def test_the_tables_of_2022():
    above = tabulated("asce7-22", "CAR", "Rpo", "Omega0p")
    at_grade = tabulated("asce7-22", "CAR", elevation="0 ft")
    assert {name: at_grade[name] + above[name] for name in TYPES} == OF_2022
