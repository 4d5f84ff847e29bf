import pytest


@pytest.fixture
def framed():
    """A 100 by 50 ft plan with frames given as (name, direction, position in ft, kip/in).

    Each 10 ft story weighs 1000 kip. It is in category B, where one story has V = 100 kip.
    """

    def make(layout, stories=1, seismic=None, **more):
        system = {"R": 3, "Cd": 3, "Omega0": 3, "Ct": 0.01, "exponent": 0.75}
        site = {"SDS": 0.3, "SD1": 0.12, "S1": 0.1, "TL": "8 s", "site_class": "C"}
        return {
            "codes": ["asce7-10"],
            "risk_category": "II",
            "plan": {"x": "100 ft", "y": "50 ft"},
            "levels": [
                {"name": str(n), "elevation": f"{10 * n} ft", "weight": "1000 kip"}
                for n in range(1, stories + 1)
            ],
            "wind": {"speed": "115 mph", "exposure": "C", "gust": 0.85},
            "seismic": {**site, "system": system, **(seismic or {})},
            "frames": [
                {"name": name, "direction": d, "position": f"{at} ft", "stiffness": f"{k} kip/in"}
                for name, d, at, k in layout
            ],
            **more,
        }

    return make
