import csv
from datetime import datetime

import pytest
from openpyxl import Workbook

import advisor
from advisor.catalogue.chains import load_roller_catalogue
from advisor.errors import InputError
from advisor.reading.lists import read_catalogue, read_prices

PRICES = """item,chain,strands,teeth,length_m,price,price_per_m,currency,seller,part,year,sources,status,notes
chain,35,1,,3.048,30.48,10,USD,One,R10,2026,X,one-source,10 ft roll
chain,35,1,,0.9144,11,,USD,Two,R3,2026,X,one-source,
chain,40,2,,2,50,,USD,Two,,,,,
connecting link,35,1,,,0.8,,USD,One,,,,,
sprocket,35,1,19,,16,,USD,One,,,,,
sprocket,35,1,19,,15,,USD,Two,,,,,
idler sprocket,35,1,19,,8,,USD,Two,,,,,
"""
CATALOGUE = """Name,Like,Pitch (in),Tensile kN,RPM,Teeth,Rated power (hp),Notes
Super 40,40,1/2,22.5,500,19,5,Made up
super 40,,,,2000,19,15,
"""


@pytest.fixture
def saved(tmp_path):
    def save(text, name="list.csv"):
        path = tmp_path / name
        if name.endswith(".xlsx"):
            book = Workbook()
            for row in csv.reader(text.splitlines()):
                book.active.append(
                    [float(cell) if cell.replace(".", "").isdigit() else cell or None for cell in row]
                )
            book.save(path)
        else:
            path.write_text(text, encoding="utf-8")
        return path

    return save


@pytest.mark.parametrize("name", ["list.csv", "list.xlsx"])
def test_prices(saved, name):
    prices = read_prices(saved(PRICES, name), load_roller_catalogue())
    assert (prices.currency, prices.chain_per_metre) == ("USD", {"35-1": 10, "40-2": 25})
    assert (prices.sprockets, prices.connecting_links) == ({("35-1", 19): 15}, {"35-1": 0.8})
    assert prices.notices == (f"{name}: 1 price(s) not used: 35-1 idler sprocket.",)


@pytest.mark.parametrize(
    ("text", "currency", "price"),
    [
        ("Chain;Price per m\n08B;12,50 €\nTotal;12,50", "EUR", 12.5),
        ("Chain;Price (EUR/m)\n8B-1;1.012,50", "EUR", 1012.5),
        ("chain,price/ft,currency\n08B,$3.048,usd", "USD", 10),
        ('chain,price/m\n08B,"₹1,00,000"', "INR", 100_000),
        ('chain,price/m\n08B,"Rs. 1,250/-"', "Rs", 1250),
        ("chain,price,length (ft)\n08B,£30.48,10", "GBP", 10),
        ("chain,price,unit\n08B,3.048,ft", "money", 10),
        ("chain;price per m;currency\n08B;1 250,50 kr.;SEK", "SEK", 1250.5),
        ("chain;price per m\n08B;Fr. 12.–", "CHF", 12),
        ("chain;price per m\n08B;R$ 12,50", "BRL", 12.5),
        ("chain;price per m\n08B;4500 Ft", "HUF", 4500),
        ("chain;price per m\n08B;฿450", "฿", 450),
        ("chain;price per m\n08B;450 руб.", "RUB", 450),
        ("chain;price (zł/m)\n08B;45", "PLN", 45),
        ("chain,price_per_m\n08B,7.72 m", "money", 7.72),
        ("chain,price\n08B,$3.048/ft", "$", 10),
    ],
)
def test_prices_as_sellers_write_them(saved, text, currency, price):
    prices = read_prices(saved(text), load_roller_catalogue())
    assert (prices.currency, prices.chain_per_metre) == (currency, {"08B-1": pytest.approx(price)})


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("chain,price_per_m\n40,$5\n50,6 €", "mixes"),
        ("chain,price_per_m\n40,$5/ft", "both for a metre and for a foot"),
        ("chain,price_per_m\nRS40,POA\n50,7", "list.csv:2: price_per_m"),
        ("chain,price_per_m\n40,5k", "not a unit"),
        ("chain,price_per_m\n40,5 ft", "not a unit"),
        ("chain,price\n40,5", "list.csv:2: a chain needs"),
        ("chain,price_per_m\n40,7,5", "list.csv:2: the row has 3 cells"),
        ("chain,price_per_m\n40,-1", "above zero"),
        ("chain,price,lenght_m,teeths\n40,5,,19", "Did you mean teeth"),
        ("chain,price_per_m\n9999,5", "unknown chain"),
    ],
)
def test_faulty_prices(saved, text, says):
    with pytest.raises(InputError, match=says):
        read_prices(saved(text), load_roller_catalogue())


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("list.csv", CATALOGUE),
        ("list.xlsx", CATALOGUE),
        (
            "list.yaml",
            "chains:\n- chain: Super 40\n  like: #40\n  tensile_strength: 22,5 kN\n  ratings:\n"
            "  - {speed: 500, teeth: 19, rated_power: 5 hp}\n  - {rpm: 2000, teeth: 19, power: 15 hp}",
        ),
    ],
)
def test_own_chain_is_judged_by_its_own_figures(saved, name, text):
    design = {"chain": "Super 40", "driver_teeth": 19, "driven_teeth": 57, "links": 120}
    result = advisor.check(design, power=2, driver_speed=500, catalogue=saved(text, name))
    assert result.values["rated_power_kw"] == pytest.approx(5 * 0.7457, rel=1e-4)
    # 2 kW at 19 × 12.7 mm × 500 rpm is 995 N; the centrifugal pull is under 3 N.
    assert result.values["safety_factor"] == pytest.approx(22_500 / 997, rel=0.002)
    assert not result.notices


def test_a_built_in_chain_is_changed_under_any_of_its_names(tmp_path):
    book = Workbook()
    for row in (
        ["chain", "strands", "tensile_kn", "mass"],
        [datetime(1940, 2, 1), None, 35],
        [40, 2, None, 1.5],
    ):
        book.active.append(row)
    book.save(tmp_path / "c.xlsx")
    catalogue = read_catalogue(tmp_path / "c.xlsx", [])
    assert (catalogue.find("40-2").tensile_kn, catalogue.find("40-2").mass_kg_m) == (35, 1.5)
    assert catalogue.find("40") == load_roller_catalogue().find("40")


def test_a_column_that_is_not_read_is_named(saved):
    notices = []
    read_catalogue(saved("chain,like,UTS\nX,40,9"), notices)
    assert notices == ["list.csv: column(s) not read: 'UTS'."]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("chain,mass\nX,1", "needs a pitch"),
        ("chain,pitch\nX,10\nX,12", "disagree on pitch"),
        ("chain,like,pitch\nX,40,15.875", "not that of 40-1"),
        ("chain,rpm,teeth,power,unit\n40,500,19,5,hp", "column of units"),
        ("chain,rpm,power\n40,500,5", "teeth: is needed"),
        ("chain,tensile_strength\n40,17.8", "at least 500 N"),
    ],
)
def test_faulty_catalogues(saved, text, says):
    with pytest.raises(InputError, match=says):
        read_catalogue(saved(text), [])
