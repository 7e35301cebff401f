"""A group's heading changes what the columns under it mean."""

import pytest
from workbooks import answers, as_text, xls, xlsx

from advisor.batch import run_batch

REST, DESIGN = "Driver speed,Chain,Driver teeth,Driven teeth,Links", "1440,08B-2,19,76,122"


@pytest.fixture(params=[as_text, xlsx, xls])
def save(request):
    return request.param


@pytest.fixture(params=["beside the upper tier", "beside the lower tier"])
def grouped(request, save):
    """Return a list of one drive with a group of two columns, and any others after them."""

    def build(group, headings, cells, others=REST, values=DESIGN):
        if request.param == "beside the upper tier":
            head = f"Tag,{group},,{others}\n,{headings}"
        else:
            head = f",{group},,Drive train\nTag,{headings},{others}"
        return save(["B1:C1"], A=f"{head}\nP-1,{cells},{values}")

    return build


@pytest.mark.parametrize(
    ("group", "heading", "figure"),
    [
        ("Motor", "Rated power (kW)", 45),
        ("Electric motor data", "Service factor", 1.15),
        ("Gearbox", "Service factor", 1),
        ("Gear unit", "Ratio", 20),
        ("Pumps", "Rated power", 45),
    ],
)
def test_another_parts_figures_are_not_the_chains(grouped, group, heading, figure):
    others, values = f"Power,Driven,{REST}", f"11,heavy,{DESIGN}"
    (plain,) = answers(f"{others}\n{values}".encode())
    data = grouped(group, f"Make,{heading}", f"X,{figure}", others, values)
    assert plain["verdict"] == "fail" and answers(data)[0]["values"] == plain["values"]
    assert f"'{heading}' under '{group}' is not taken" in run_batch(data, "plant").summary.remarks[0]


@pytest.mark.parametrize("group", ["Duty", "Chain drive", "Motor chain", "Pump"])
def test_other_groups_keep_the_service_factor(grouped, group):
    assert answers(grouped(group, "Power,Service factor", "7.5,1.7"))[0]["values"]["service_factor"] == 1.7


@pytest.mark.parametrize(
    ("group", "headings"),
    [
        ("Power (kW)", "Installed,Absorbed"),
        ("Power (kW)", "Rated,Absorbed"),
        ("Temperature (°C)", "Min,Max"),
        ("Service factor", "Required,Actual"),
    ],
)
def test_a_field_that_is_split_in_unknown_ways_is_refused(grouped, group, headings):
    (row,) = answers(grouped(group, headings, "3,2"))
    assert f"'{headings.split(',')[0]}' under '{group}' is not understood" in row["error"]


def test_a_flag_settles_a_split_field(grouped):
    (row,) = answers(grouped("Power (kW)", "Installed,Absorbed", "7.5,6"), fields={"power": 7.5})
    assert row["verdict"] == "pass"


@pytest.mark.parametrize(("group", "headings"), [("Load", "Shifts,Hours"), ("Motor", "Poles,Volts")])
def test_a_group_of_ones_own_is_passed_over(grouped, group, headings):
    (row,) = answers(grouped(group, headings, "2,16", f"Power,{REST}", f"7.5,{DESIGN}"))
    assert row["verdict"] == "pass"


def test_a_value_and_its_unit(save):
    (row,) = answers(save(["B1:C1"], A=f"Tag,Power,,{REST}\n,Value,Unit\nP-1,10,hp,{DESIGN}"))
    assert row["values"]["power_kw"] == pytest.approx(7.457, rel=1e-4)


@pytest.mark.parametrize(
    ("group", "cells", "flat"),
    [
        ("Shaft dia. (in)", "3,2", "Driver shaft (in),Driven shaft (in)"),
        ("Shaft diameter in mm", "76,50", "Driver shaft,Driven shaft"),
    ],
)
def test_shafts_by_sprocket(grouped, group, cells, flat):
    others, values = f"Power,{REST}", f"7.5,{DESIGN}"
    (plain,) = answers(f"{flat},{others}\n{cells},{values}".encode())
    (row,) = answers(grouped(group, "Driver,Driven", cells, others, values))
    assert row["broken_rules"] == plain["broken_rules"] != []


def test_teeth_by_sprocket(grouped):
    others = "Power,Driver speed,Chain,Links", "7.5,1440,08B-2,122"
    values = answers(grouped("Sprocket teeth", "Driver,Driven", "19,76", *others))[0]["values"]
    assert (values["driver_teeth"], values["driven_teeth"]) == (19, 76)
