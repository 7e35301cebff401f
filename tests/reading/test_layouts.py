"""Sheets as people lay them out give the clean file's result, in every format and command."""

import csv
import io
import zipfile

import pytest
from openpyxl import load_workbook
from workbooks import answers, as_text, xls, xlsx

from advisor import InputError
from advisor.batch import build_template, run_batch
from advisor.service.monitor.engine import find_obstacle

HEADER = "Tag,Power (kW),Driver speed (rpm),Chain,Driver teeth,Driven teeth,Links"
SOUND, FAILING = "P-1,7.5,1440,08B-2,19,76,122", "P-2,30,1440,08B-1,19,76,122"
TORQUE = "Tag,Driver torque,Driver speed,Chain,Driver teeth,Driven teeth,Centre distance"
IN_US_UNITS = "P-1,50,1440,08B-1,19,76,18"
needs_monitor = pytest.mark.skipif(bool(find_obstacle()), reason="needs durable-rules")


def read_values(data):
    (row,) = answers(data)
    assert row["error"] is None
    return row["values"]


@pytest.mark.parametrize("save", [as_text, xlsx, xls])
@pytest.mark.parametrize(
    ("head", "merged"),
    [
        (f",lb-ft,rpm,,,,in\n{TORQUE}", []),
        (f"Plant list\n\nUnits,[lb-ft],[1/min],[-],,,[in]\n{TORQUE}", ["A1:G1"]),
        (f"{TORQUE}\n,lb-ft,rpm,,z1,z2,in", []),
        (f"{TORQUE}\n,T1 [lb-ft],n1 / rpm,ISO 606,z1,z2,a (in)", []),
        (f"{TORQUE}\n,T,n1,,z1,z2,a\n,lb-ft,1/min,-,-,-,inch", ["A1:A3"]),
        (f"{TORQUE}\n,lb-ft,rpm,,,,in", ["A1:A2", "D1:D2", "E1:E2", "F1:F2"]),
        (f",Duty (lb-ft),,Dimensions in inches,,,\n{TORQUE}", ["B1:C1", "D1:G1"]),
        (f"Torques in lb-ft and inches\n{TORQUE}", ["A1:G1"]),
        (f"Project 12,All torques in lb-ft,2025,All sizes in inches\n{TORQUE}", []),
        (f",lb-ft / rpm,,,,,in\n{TORQUE}", ["B1:C1"]),
        (
            ",Driver (lb-ft),,,Number of teeth,,\nTag,Torque,Speed,Chain,Driver,Driven,Centres (in)",
            ["B1:C1", "E1:F1"],
        ),
        (f"Units:,lb-ft; in\n{TORQUE}", []),
        (
            "Tag,Driver,,Chain,Teeth,,Centres (in)\n,Torque (lb-ft),Speed,,Driver,Driven,",
            ["A1:A2", "B1:C1", "D1:D2", "E1:F1", "G1:G2"],
        ),
        (
            ",Driver,,,Driver sprocket,Driven sprocket,Layout\nTag,Torque,Speed,Chain,Teeth,Teeth,Centres\n"
            ",lb-ft,rpm,,,,in",
            ["B1:C1"],
        ),
        ("Tag,Driver torque_x000D_ (lb-ft),Driver speed,Chain,Driver teeth,Driven teeth,Centres (in)", None),
    ],
)
def test_units_and_tiers(save, head, merged):
    values = read_values((xlsx if merged is None else save)(merged or (), A=f"{head}\n{IN_US_UNITS}"))
    assert values["driver_torque_nm"] == pytest.approx(50 * 1.3558, rel=1e-4)
    assert (values["driver_speed_rpm"], values["driver_teeth"], values["driven_teeth"]) == (1440, 19, 76)
    # 18 inches are 36 pitches, which takes 122 links.
    assert values["links"] == 122


@pytest.mark.parametrize("save", [xlsx, xls])
@pytest.mark.parametrize(
    ("text", "merged"),
    [
        ("Power,,Driver speed,Ratio\n10,hp,1440,4", ["A1:B1"]),
        ("Power,,Driver speed,Ratio\n10 hp,,1440,4", ["A1:B1", "A2:B2"]),
        ("Power,Unit,Driver speed,Ratio\n10,hp,1440,4", []),
        ("Power,Driver speed,Ratio,Power unit\n10,1440,4,hp", []),
        ('Power,Driver speed,Ratio\n7457~0.0¸" kW",1440,4', []),
        ("Motors (kW),,\nPower (hp),Driver speed,Ratio\n10,1440,4", ["A1:B1"]),
        ("Tag,Motor (hp),,Ratio\n,Power,Driver speed,\nP,10,1440,4", ["B1:C1", "A1:A2", "D1:D2"]),
    ],
)
def test_ten_horsepower(save, text, merged):
    assert read_values(save(merged, A=text))["power_kw"] == pytest.approx(7.457, rel=1e-4)


@pytest.mark.parametrize(
    "text",
    [
        f",hp\n{HEADER}\n{SOUND}",
        f"Power in kW (hp)\n{HEADER.replace(' (kW)', '')}\n{SOUND}",
        f"{TORQUE}\n,furlongs,rpm,,,,\n{IN_US_UNITS}",
        f"{TORQUE}\n,Nm,rpm,,,,mm\n{TORQUE}\n,lb-ft,rpm,,,,in\n{IN_US_UNITS}",
        f",Nm,rpm,,,,mm\n{TORQUE}\nA,5,960,40,19,38,500\n,lb-ft,rpm,,,,in\n{TORQUE}\n{IN_US_UNITS}",
    ],
)
def test_units_in_doubt_give_no_verdict(text):
    assert answers(text.encode())[-1]["verdict"] == "error"


def test_a_header_repeated_on_each_page_is_passed_over():
    head = f"{TORQUE}\n,lb-ft,1/min,,z1,z2,in"
    first, second = answers(f"{head}\n{IN_US_UNITS}\n{head}\n{IN_US_UNITS}".encode())
    assert first["values"] == second["values"] != {}


@pytest.mark.parametrize("save", [xlsx, xls])
def test_a_cell_merged_across_fills_its_columns_but_a_banner_does_not(save):
    text = f"{HEADER},Driver,Driven\nLine 1\n{SOUND},heavy\n{SOUND},heavy,heavy\nTotal,,,,,,244"
    banner, merged, plain, total = answers(save(["A2:I2", "H3:I3", "A5:F5"], A=text))
    assert merged["values"] == plain["values"] and merged["values"]["service_factor"] >= 2.1
    assert banner["verdict"] == total["verdict"] == "skipped"


@pytest.mark.parametrize(
    ("line", "skipped"),
    [("Line 2 total,37.5,,,,,", True), ("Celkem,37.5 kW,,,,,", True), (f"Total pump{FAILING[3:]}", False)],
)
def test_totals(line, skipped):
    assert (answers(f"{HEADER}\n{line}".encode())[0]["verdict"] == "skipped") == skipped


@pytest.mark.parametrize("save", [xlsx, xls])
def test_every_sheet_that_holds_a_list_is_read(save):
    data = save(
        Cover="Plant list\nPower,Chain\ntotal installed,see next sheet",
        North=f"{HEADER}\n{SOUND}",
        South=f"Power (hp),Tag,{HEADER.partition('(kW),')[2]}\n40,Q,1440,08B-1,19,76,122",
    )
    result = run_batch(data, "plant", "csv")
    rows = list(csv.DictReader(io.StringIO(result.data.decode("utf-8-sig"))))
    assert [(row["sheet"], row["Tag"], row["Power (hp)"]) for row in rows] == [
        ("North", "P-1", ""),
        ("South", "Q", "40"),
    ]
    assert rows[1]["verdict"] == "fail" and result.summary.rules[0].first_rows == ["South!2"]
    assert "not 'Cover'" in result.summary.remarks[0]
    again = run_batch(run_batch(data, "plant").data, "plant")
    assert again.summary.verdicts == result.summary.verdicts
    assert run_batch(data, "plant", sheets=["north"]).summary.acceptable


@pytest.mark.parametrize("other", [FAILING, f"Nr,Leistung,Drehzahl,Kette,Ritzel,Rad,Glieder\n{FAILING}"])
def test_a_sheet_that_may_be_a_list_prevents_an_all_clear(other):
    summary = run_batch(xlsx(A=f"{HEADER}\n{SOUND}", B=other), "plant").summary
    assert not summary.acceptable and "the sheet 'B' was not read" in summary.errors[0]


UNITLESS = "Tag,Power,Driver speed,Chain,Driver teeth,Driven teeth,Centre distance\nA,7.5,960,08B-1,21,63,500"


@pytest.mark.parametrize("save", [xlsx, xls])
@pytest.mark.parametrize(
    "cover",
    [
        "Plant 7\nAll powers are in hp",
        "All sizes in inches",
        "Power,hp",
        "Centre distance,in,as built",
        "Units,Imperial",
    ],
)
def test_another_unit_on_a_cover_sheet_is_refused(save, cover):
    data = save(Cover=cover, List=UNITLESS)
    with pytest.raises(InputError, match="the sheet 'Cover'"):
        answers(data)
    assert answers(data, fields={"units": "us"})[0]["error"] is None
    assert "taken as kW under 'Power'" in run_batch(data, "plant", sheets=["List"]).summary.remarks[0]


@pytest.mark.parametrize(
    "other",
    [
        "Frame,Power (hp)\n143T,1\n182T,3",
        "Old power figures (hp) are in the 2019 file",
        "All pipe runs in metres",
        "Do not use US units",
        "Power in kilowatts\nAll dimensions in millimetres",
    ],
)
def test_no_unit_is_taken_from_another_sheet(other):
    # It fails at 7.5 kW, and would pass at 7.5 hp.
    summary = run_batch(xlsx(Notes=other, List=UNITLESS), "plant").summary
    assert summary.verdicts == {"fail": 1} and "taken as kW under 'Power'" in summary.remarks[1]


@needs_monitor
def test_a_cover_leaves_the_values_of_a_log_alone(run, saved):
    log = "date,drive,event,value\n2025-01-06,Pump,wear,3.5"
    assert "chain-worn-out" in run("monitor", saved(xlsx(Cover="All temperatures in °C", Log=log))).out


@needs_monitor
@pytest.mark.parametrize(
    ("title", "event"), [("All temperatures in °C", "wear"), ("All values in %", "temperature")]
)
def test_a_title_cannot_turn_one_reading_into_another(run, saved, title, event):
    done = run("monitor", saved(xlsx(Log=f"{title}\ndate,drive,event,value\n2025-01-06,Pump,{event},3.5")))
    assert done.status == 2 and f"is no unit of {event}" in done.err


def test_the_notes_of_another_table_stay_with_it():
    data = xlsx(A=f"{TORQUE}\nP-1,50,1440,08B-1,19,76,457", B=f"All sizes in inches\n{TORQUE}\n{IN_US_UNITS}")
    rows = answers(data)
    assert [row["values"]["centre_distance_mm"] for row in rows] == pytest.approx([457, 457], abs=13)


@pytest.mark.parametrize("save", [as_text, xlsx])
@pytest.mark.parametrize("above", ["Duty (Pfundfuß)", "Pfundfuß", "[oz·yd]", "Couple (livres-pieds)"])
def test_an_unknown_unit_alone_above_a_heading_is_refused(save, above):
    [row] = answers(save(A=f",{above}\n{TORQUE}\nP-1,50,1440,08B-1,19,76,457"))
    assert row["verdict"] == "error" and "not a unit of torque" in row["error"]


@pytest.mark.parametrize(
    "above", ["Motor (foot mounted)", "Conveyor (M-12)", "Kiln (N)", "Parameters", "Winch"]
)
@pytest.mark.parametrize(("units", "taken"), [("si", "N·m"), ("us", "lbf·ft")])
def test_beside_other_text_the_unit_of_bare_numbers_is_told(above, units, taken):
    data = xlsx(A=f",{above}\n{TORQUE}\nP-1,50,1440,08B-1,19,76,457 mm")
    summary = run_batch(data, "plant", fields={"units": units}).summary
    told = f"a number with no unit is taken as {taken} under 'Driver torque' and rpm under 'Driver speed'."
    assert not summary.errors and summary.remarks[0] == f"plant: {told}"


def test_a_sheet_with_few_entries_among_names_is_read():
    names = "\n".join(f"P-{number},to come" for number in range(9))
    assert run_batch(xlsx(A=f"{HEADER}\n{SOUND}", B=f"{HEADER}\n{names}\n{FAILING}"), "p").summary.verdicts[
        "fail"
    ]


def test_the_templates_help_is_no_list():
    book, file = load_workbook(io.BytesIO(build_template())), io.BytesIO()
    for cell in book.active[1]:
        value = {"power (kW)": 7.5, "driver_speed (rpm)": 1440, "ratio": 4}.get(cell.value)
        book.active.cell(2, cell.column, value)
    book.save(file)
    assert run_batch(file.getvalue(), "plant").summary.rows == 1


def test_an_opendocument_sheet():
    def number(value, shown, more=""):
        return (
            f'<t:table-cell o:value-type="float" o:value="{value}" {more}><x:p>{shown}</x:p></t:table-cell>'
        )

    def words(*texts):
        return "".join(
            f'<t:table-cell o:value-type="string"><x:p>{each}</x:p></t:table-cell>' for each in texts
        )

    gap = '<t:table-cell t:number-columns-repeated="16000"/>'
    rows = [
        words("Power", "Driver<x:s/>speed", "Chain", "Driver teeth", "Driven teeth", "Centres") + gap,
        number(7460, "7,5 kW") + number(1440, "1.440") + words("08B-2")
        + number(19, 19, 't:number-columns-spanned="2"') + "<t:covered-table-cell/>" + number(18, "18 in"),
    ]  # fmt: skip
    names = {"o": "office", "t": "table", "x": "text"}
    spaces = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}:1.0"' for k, v in names.items())
    body = "".join(f"<t:table-row>{row}</t:table-row>" for row in rows)
    body += f'<t:table-row t:number-rows-repeated="1048000">{gap}</t:table-row>'
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", f'<o:body {spaces}><t:table t:name="A">{body}</t:table></o:body>')
    values = read_values(file.getvalue())
    assert (values["power_kw"], values["driver_speed_rpm"], values["driven_teeth"]) == (7.46, 1440, 19)
    assert values["links"] == 2 * 36 + 19 + 1


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "table").write_bytes(data)
        return tmp_path / "table"

    return save


def test_full_width_letters():
    assert answers(f"{HEADER},Driven\n{SOUND},ｓｍｏｏｔｈ".encode())[0]["verdict"] == "pass"


def test_czech_names(run, saved):
    path = saved("tag;power;driver_speed;ratio\nČerpadlo;7,5;1440;4".encode("cp1250"))
    assert run("batch", path, "--json").json[0]["columns"]["tag"] == "Čerpadlo"
    assert run("batch", path, "--json", "--encoding", "cp1252").json[0]["columns"]["tag"] == "Èerpadlo"


DUTY = ["select", "--power", "0.5", "--driver-speed", "500", "--ratio", "1.7", "--chain", "35", "--json"]
PRICES = 'item,chain,teeth,price,price_per_m\nchain,35-1,,,7.72~0.00" kr"\nsprocket,35-1,19,15.99~0.00" kr"'


@pytest.mark.parametrize(
    ("data", "flags", "currency"),
    [
        (xlsx(A=PRICES), [], "kr"),
        (xlsx(A='chain,price\n35,2.35~"$"#¸##0.00"/ft"'), [], "$"),
        (xls(Drives=f"{HEADER}\n{SOUND}", Prices=PRICES), [], "kr"),
        (xlsx(Old=PRICES, New=PRICES.replace("kr", "Ft")), ["--sheet", "New"], "HUF"),
        (b"item,chain,teeth,price,price_per_m,currency\n,,-,$,m,\nchain,35-1,,,7.72,USD", [], "USD"),
        ("chain;price\n;Kč/m\n35;172,50".encode("cp1250"), ["--encoding", "cp1250"], "CZK"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_price_lists(run, saved, data, flags, currency):
    assert run(*DUTY, "--prices", saved(data), *flags).json["cost_unit"] == currency


def test_a_catalogue_by_sheet_with_units_above(run, saved):
    data = xlsx(Old="name,tensile\n40,1", New=",lbf\nname,tensile\n40,4000")
    assert "17.8" in run("chains", "40", "--catalogue", saved(data), "--sheet", "New").out


LOG = "date,drive,event,value"
BREAKS = "2025-01-06,Mixer,breakage,\n2025-01-08,Mixer,breakage,"


@needs_monitor
@pytest.mark.parametrize("save", [xlsx, xls])
def test_a_log_on_two_sheets(run, saved, save):
    path = saved(save(Pump=f"{LOG}\n2025-01-06,Pump,installed\nTotal jobs,,1 job", Mixer=f"{LOG}\n{BREAKS}"))
    done = run("monitor", path)
    assert done.status == 1 and "second-breakage" in done.out
    assert run("monitor", path, "--sheet", "Pump").status == 0


@needs_monitor
@pytest.mark.parametrize("other", [BREAKS, "date,event\n2025-01-06,breakage", f"Tag,Wer,Was\n{BREAKS}"])
def test_a_sheet_that_may_be_a_log_prevents_an_all_clear(run, saved, other):
    done = run("monitor", saved(xlsx(A=f"{LOG}\n2025-01-06,Pump,installed", B=other)))
    assert done.status == 2 and "sheet 'B'" in done.err


@needs_monitor
@pytest.mark.parametrize(
    "other",
    [
        "Conveyor,Checked,Stretch %\nC1,2025-01-06,3.5",
        "Conveyor,Checked,Found\nC1,2025-01-06,3.5\nC2,2025-01-06,0.5",
        "Survey of March 2025\nDrive,Chain,Elongation (%)\nC1,08B,4",
        "Drive,2025-01-06,2025-04-06\nC1,1.5,3.5",
    ],
)
def test_a_sheet_of_readings_prevents_an_all_clear(run, saved, other):
    done = run("monitor", saved(xlsx(A=f"{LOG}\n2025-01-06,Pump,installed", B=other)))
    assert done.status == 2 and "sheet 'B'" in done.err


@needs_monitor
@pytest.mark.parametrize(
    "other", ["Issued,2025-01-06\nRevision,1.2", "Drive,Chain,Power\nPump,08B,7.5", "Wear is read by gauge"]
)
def test_a_cover_or_a_register_leaves_a_log_clear(run, saved, other):
    assert run("monitor", saved(xlsx(A=f"{LOG}\n2025-01-06,Pump,installed", B=other))).status == 0


@needs_monitor
@pytest.mark.parametrize("save", [as_text, xlsx])
@pytest.mark.parametrize("event", ["wear", "inspected"])
def test_readings_under_headings_of_ones_own_prevent_an_all_clear(run, saved, save, event):
    log = f"Date,Drive,Event,Elongation (%),\n,,,Left,Right\n2025-01-06,Pump,{event},0.5,3.5"
    done = run("monitor", saved(save(["D1:E1"], A=log)))
    assert done.status and "Elongation (%) Right" in done.out + done.err


@needs_monitor
def test_a_log_with_its_unit_above(run, saved):
    # One reading calls for action above 250 °C, and 300 °F is 149 °C.
    log = f"{LOG}\n2025-01-06,Pump,temperature,300"
    assert [run("monitor", saved(f",,,{unit}\n{log}".encode())).status for unit in ("°F", "°C")] == [0, 1]


@needs_monitor
def test_a_log_in_a_stated_code_page(run, saved):
    path = saved(f"{LOG}\n{BREAKS}".replace("Mixer", "Sūknis").encode("cp1257"))
    assert "Sūknis" in run("monitor", path, "--encoding", "cp1257").out


BARE, FIFTY = TORQUE.replace("Centre distance", "Links"), "P-1,50,1440,08B-1,19,76,122"


@pytest.mark.parametrize("save", [as_text, xlsx, xls])
@pytest.mark.parametrize(
    "text",
    [
        f"Torque = lb-ft\n{BARE}\n{FIFTY}",
        f"Note: torque values are lb-ft\n{BARE}\n{FIFTY}",
        f"Torque unit,,,lb-ft\n{BARE}\n{FIFTY}",
        f",Duty (lb-ft),,2 sprockets (steel)\n{BARE}\n{FIFTY}",
        f"{BARE}\n{FIFTY}\n\nAll torques in lb-ft",
        f"{BARE}\n{FIFTY}\nNote: torque in lb-ft\nSigned",
        f"{BARE},Torque unit\n{FIFTY},lb-ft",
        f"{BARE.replace('torque', 'torque_x000D_ (lb-ft)')}\n{FIFTY}",
    ],
)
def test_a_unit_in_a_note_or_a_far_column(save, text):
    assert answers(save(A=text))[0]["values"]["driver_torque_nm"] == pytest.approx(50 * 1.3558, rel=1e-4)


@pytest.mark.parametrize(
    "text",
    [
        f"Imperial Works,Torque up to 90 lb-ft\n{BARE}\n{FIFTY}",
        f"Converted from imperial units\n{BARE}\n{FIFTY}",
        f"Units used at the mill\n{BARE}\n{FIFTY}",
        f"1,2,3,4,5,6,7\n{BARE}\n{FIFTY}",
        f"Issued,2025-01-06,Revision,3,Sheet,A\n{BARE}\n{FIFTY}",
        f"{BARE},Coupling size,Unit\n{FIFTY},80,lb-ft",
        f"{BARE}\n{FIFTY}\nThe torque is measured",
        f"Rated torque = 90 lb-ft\n{BARE}\n{FIFTY}",
        f"{BARE},Remark\n{FIFTY}\nP-2,,,,,,,maker gives its torque in lb-ft",
    ],
)
def test_other_words_about_a_table_change_nothing(text):
    first, *others = answers(xlsx(A=text))
    assert first["values"]["driver_torque_nm"] == pytest.approx(50)
    assert {row["verdict"] for row in others} <= {"skipped"}


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (f"Units: US customary\n{BARE}\n{FIFTY}", "--units"),
        (f"{BARE}\n{FIFTY}\nAll values in imperial units", "--units"),
        (f"Plant No. 3 - Units: imperial\n{BARE}\n{FIFTY}", "--units"),
        (f"Converted to US units\n{BARE}\n{FIFTY}", "--units"),
        (f"Imperial units and not metric\n{BARE}\n{FIFTY}", "--units"),
        (f"Drive schedule (imperial)\n{BARE}\n{FIFTY}", "--units"),
        (f"All values are imperial\n{BARE}\n{FIFTY}", "--units"),
        (f"Unit system,US\n{BARE}\n{FIFTY}", "--units"),
        (f"{BARE},Unit\n{FIFTY},lb-ft", "may be those of Driver torque"),
        (f"Unit,{BARE[4:]}\nlb-ft,{FIFTY[4:]}", "may be those of Driver torque"),
    ],
)
def test_units_that_belong_to_no_column_are_refused(text, says):
    with pytest.raises(InputError, match=says):
        answers(text.encode())


def test_under_a_title_in_us_units_a_row_needs_its_own():
    stated, blank = answers(f"Units: imperial\n{BARE},Units\n{FIFTY},us\n{FIFTY},".encode())
    assert stated["values"]["driver_torque_nm"] == pytest.approx(50 * 1.3558, rel=1e-4)
    assert blank["verdict"] == "error" and "speaks of US units" in blank["error"]


def test_a_title_in_us_units_is_settled_by_the_option():
    (row,) = answers(f"Units: imperial\n{BARE}\n{FIFTY}".encode(), fields={"units": "us"})
    assert row["values"]["driver_torque_nm"] == pytest.approx(50 * 1.3558, rel=1e-4)


@pytest.mark.parametrize("save", [as_text, xlsx])
@pytest.mark.parametrize(
    "text",
    [
        f"{FAILING}\n{HEADER}\n{SOUND}",
        f"Nr,Leistung,Drehzahl,Kette,Ritzel,Rad,Glieder\n{FAILING}\n\n{HEADER}\n{SOUND}",
        f"{HEADER}\n{SOUND}\n,,,,,,,,{HEADER}\n,,,,,,,,{FAILING}",
        f"{HEADER}\n{SOUND}\nTotal{FAILING[3:]}",
        f"{HEADER}\n{SOUND}\nSUM-2,30,1440,40,19,76,122",
        f"{BARE}\n{FIFTY}\nAll torques below in lb-ft\n{FIFTY}",
    ],
)
def test_no_failing_row_is_lost_in_an_all_clear(save, text):
    assert not run_batch(save(A=text), "plant").summary.acceptable


@pytest.mark.parametrize(
    "other",
    [
        "Tag,P-2\nPower,30\nDriver speed,1440\nChain,08B-1\nRatio,4",
        "Remark\n" * 120 + f"{HEADER}\n{FAILING}",
    ],
    ids=["sideways", "far down"],
)
def test_a_list_that_cannot_be_read_prevents_an_all_clear(other):
    assert "'B' was not read" in run_batch(xlsx(A=f"{HEADER}\n{SOUND}", B=other), "plant").summary.errors[0]


def test_a_sheet_of_mostly_unused_rows_is_read():
    data = xlsx(A=f"{HEADER}\n{SOUND}", B=f"{HEADER}\n{FAILING}" + "\nspare" * 50)
    assert answers(data)[1]["verdict"] == "fail"


@needs_monitor
def test_events_above_a_logs_header_prevent_an_all_clear(run, saved):
    done = run("monitor", saved(f"{BREAKS}\n{LOG}\n2025-01-06,Pump,installed,".encode()))
    assert done.status == 2 and "above the header in row 3" in done.err


def test_a_row_from_above_the_header_stays_an_error_in_the_results():
    results = run_batch(f"{SOUND}\n{HEADER}\n{SOUND}".encode(), "plant").data
    assert [row["verdict"] for row in answers(results)] == ["error", "pass"]


def test_a_web_page_named_as_a_workbook():
    with pytest.raises(InputError, match=r"save it as \.xlsx"):
        run_batch(b"<html><table><tr><td>Power</td></tr></table></html>", "plant.xls")


def test_a_list_of_another_kind_is_no_all_clear():
    data = b"Tag,Load (kN),Speed (m/s)\nHoist,20,0.2"
    assert "give the row's kind" in answers(data)[0]["error"]
    assert answers(data, fields={"kind": "lift"})[0]["error"] is None


def test_a_run_that_judges_nothing_is_no_all_clear(run, saved):
    done = run("batch", saved(f"{HEADER}\nP-1,,,,,,".encode()))
    assert done.status == 2 and "Nothing was judged" in done.err
