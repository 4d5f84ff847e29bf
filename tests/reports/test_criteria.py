import pytest

import checker
from checker.reports.criteria import criteria


@pytest.mark.parametrize(
    ("units", "offices", "lobby"),
    [
        ("us", "50 psf, and 15 psf for partitions", "100 psf"),
        ("si", "2.394 kPa, and 0.7182 kPa for partitions", "4.788 kPa"),
    ],
)
def test_a_live_load_is_stated_with_its_partitions(units, offices, lobby):
    loads = [
        {"name": "Offices", "use": "office", "live": "50 psf", "partitions": "15 psf"},
        {"name": "Lobby", "use": "lobby", "live": "100 psf"},
    ]
    ledger = checker.audit({"codes": ["ibc-2018"], "area_loads": loads}, units=units)
    found = {c.words: c.text for c in criteria(ledger) if c.group == "Live load"}
    assert found == {"Offices": offices, "Lobby": lobby}
