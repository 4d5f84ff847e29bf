"""Whatever is typed, the outcome is a result or our own input error."""

import contextlib
import json
import math
import os

import numpy as np
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from checker import units
from checker.errors import InputError
from checker.readers import delimited, long_text
from checker.units.parsing import parse_quantity

fuzz = settings(
    max_examples=int(os.environ.get("FUZZ_EXAMPLES", 100)),
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
KINDS = [kind for kind in vars(units).values() if isinstance(kind, units.Kind)]
NUMBERS = "0 1 9 250 000 . , - − + e / ( ) ' \" % ^ * ² ⁻ ½ ٣ ft in k m s rad g h ton nan #"
CELLS = "|0|7|1.5|-2.25|1,5|1,250|1.250|1,250.5|3 k|2.5 kN|1e3|1e999|nan|x|Total|kip| 4.5 |1_0|+.5"
MARKUP = (
    "{ } [ ] : , - = . ' \" &a *a << ? ! # null 1 1,5 x R plan wind speed levels name elevation"
)
MARKUP += " seismic system bases codes reported value asce7-05 ignore_cases cases t.csv \\ud800"
KEYS = [word for word in MARKUP.split() if word[0].isalpha()]


def joined(words, most):
    return st.lists(st.sampled_from(words), max_size=most).map("".join)


@fuzz
@given(joined([*NUMBERS.split(), " "], 9) | st.text(max_size=12), st.sampled_from(KINDS))
def test_quantities(typed, kind):
    try:
        assert math.isfinite(parse_quantity(typed, kind))
    except ValueError as error:
        assert "; " in str(error)


@fuzz
@given(st.integers(-(10**9), 10**9), st.sampled_from(["", ",", " "]), st.booleans())
def test_a_formatted_number_reads_back(hundredths, group, comma):
    typed = f"{hundredths / 100:,.2f}".replace(",", group)
    typed = typed.translate(str.maketrans(".,", ",.")) if comma else typed
    read = parse_quantity(f"{typed} m", units.LENGTH, decimal="," if comma else ".")
    assert read == hundredths / 100


@fuzz
@given(
    joined([*MARKUP.split(), " ", ": ", "\n", "\n  "], 20),
    st.sampled_from(["yaml", "json", "toml"]),
)
def test_documents(load, text, form):
    with contextlib.suppress(InputError):
        assert load(text, f"m.{form}").path


@fuzz
@given(
    st.dictionaries(
        st.sampled_from(KEYS),
        st.recursive(
            st.sampled_from([None, "", 1, "9 ft", "frame", True]),
            lambda x: st.lists(x, max_size=2) | st.dictionaries(st.sampled_from(KEYS), x),
            max_leaves=6,
        ),
        max_size=3,
    )
)
def test_any_shape_of_data(load, data):
    with contextlib.suppress(InputError):
        assert load(json.dumps(data), "m.json").path


def outcome(load, content, long, varied=False):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "BULK_BYTES", 0 if long else 10**9)
        patch.setattr(long_text, "_SAMPLE_ROWS", 3)
        patch.setattr(long_text, "_FEW", 0 if varied else 10**9)
        try:
            return load("levels: t.csv", t_csv=content).inputs[None].tables["levels"]
        except InputError:
            return None


@fuzz
@given(joined([*CELLS.split("|"), *',;\t"\n\r', "name,elevation (m)\n"], 30), st.booleans())
@example("\r0\r0", True)
def test_tables(load, text, long):
    table = outcome(load, "name,elevation (m)\n" + text, long, varied=True)
    assert table is None or np.isfinite(table.columns["elevation"].values).all()


@fuzz
@given(
    st.lists(st.sampled_from(CELLS.split("|")), min_size=2, max_size=5),
    st.sampled_from(",;\t"),
    st.booleans(),
)
def test_long_and_short_tables_are_read_alike(load, cells, separator, varied):
    rows = [("name", "elevation (m)", "weight (kN)")]
    rows += [(f"L{n}", str(n), f'"{x}"' if separator in x else x) for n, x in enumerate(cells)]
    text = "\n".join(map(separator.join, rows))
    short, long = outcome(load, text, False), outcome(load, text, True, varied)
    assert (short is None) == (long is None)
    if short:
        np.testing.assert_allclose(short.columns["weight"].values, long.columns["weight"].values)
        assert short.lines.tolist() == long.lines.tolist()
