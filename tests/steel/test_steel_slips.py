"""Review names the usual slips in a steel member's strength.

A W18X50 has Zx = 101 in³ and A = 14.7 in². A W14X90 has A = 26.5 in², and no slender element.
"""

import pytest

import checker

MP, PY = 50 * 101 / 12, 50 * 26.5
BEAM = {"section": "W18X50", "Fy": 50, "Fu": 65, "length": 240, "Lb": 0}
STUB = BEAM | {"section": "W14X90", "Lx": 0, "Ly": 0}


def finding(model, row, name, value, method="lrfd"):
    reported = [{"name": f"steel.{name}", "member": "M0", "value": value}]
    built = model([row], method=method) | {"codes": ["aisc360-16"], "reported": reported}
    return checker.review(built).findings[0]


@pytest.mark.parametrize(
    ("row", "method", "name", "value", "words"),
    [
        (BEAM, "lrfd", "Mcx", f"{0.9 * MP / 1.5:.1f} kip-ft", "allowable strength Rn/Ω"),
        (BEAM, "asd", "Mcx", f"{1.5 * MP / 1.67:.1f} kip-ft", "design strength φRn"),
        (BEAM, "lrfd", "Mcx", f"{MP:.1f} kip-ft", "nominal flexural strength"),
        (STUB, "lrfd", "Pc", f"{0.85 * PY:.0f} kip", "0.85 for compression"),
        (STUB, "lrfd", "Pc", f"{0.9 * 36 * 26.5:.1f} kip", "as for A36"),
        (STUB | {"Fy": 36}, "lrfd", "Pc", f"{0.9 * PY:.1f} kip", "as for A992"),
    ],
)
def test_a_slip_is_named(model, row, method, name, value, words):
    found = finding(model, row, name, value, method)
    assert found.status == "differs"
    assert words in found.hint


def test_a_calculation_may_take_Cb_as_one(model):
    """AISC's Example F.1-2: at 11 ft 8 in, Mn is 339 kip-ft with a Cb of 1.01."""
    row = BEAM | {"Lb": 140, "Cb": 1.2}
    found = finding(model, row, "Mcx", f"{0.9 * 339 / 1.01:.0f} kip-ft")
    assert found.status != "differs"
    assert "Cb as 1" in found.hint
