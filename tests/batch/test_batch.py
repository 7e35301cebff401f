import csv
import io
import json
import random
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, time
from pathlib import Path

import numpy as np
import pytest
from openpyxl import Workbook, load_workbook

import advisor
from advisor.advice.fixes import Repairer
from advisor.api import Advisor
from advisor.batch import build_template, run_batch, workers
from advisor.batch.columns import ADDED
from advisor.batch.designs import PendingDesign, appraise
from advisor.batch.sheets import SheetWriter
from advisor.errors import InputError
from advisor.files.documents import parse_json, read_yaml
from advisor.kinds import list_kind_names

EXAMPLES = Path(__file__).parents[2] / "examples"
HEADER = "tag,power,driver_speed,chain,driver_teeth,driven_teeth,links"
# Renold's first worked example, then the same with an even driver, then with four times the load.
SOUND, WARNED, FAILING = (
    "A,7.5,1440,08B-1,19,76,122",
    "B,7.5,1440,08B-1,20,76,124",
    "C,30,1440,08B-1,19,76,122",
)


def answers(*lines, header=HEADER, **settings):
    result = run_batch("\n".join([header, *lines]).encode(), "plant.csv", **settings)
    return list(csv.DictReader(io.StringIO(result.data.decode("utf-8-sig"), newline="")))


def varied(count):
    generator = random.Random(8)
    for _ in range(count):
        yield {
            "power": generator.choice(["", 0.5, 3, 7.5, 20]),
            "driver_speed": generator.choice([100, 720, 1440]),
            "chain": generator.choice(["08B-1", "40-2", "12B-1", "80"]),
            "driver_teeth": generator.randint(15, 25),
            "driven_teeth": generator.randint(38, 120),
            "links": generator.randint(130, 160),
            "allow": generator.choice(["", "odd-teeth", "power-rating"]),
        }


def as_csv(problems):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(key for problem in problems for key in problem)))
    writer.writeheader()
    writer.writerows({k: json.dumps(v) if isinstance(v, list) else v for k, v in p.items()} for p in problems)
    return text.getvalue().encode()


def rounded(result):
    return json.loads(result.model_dump_json(), parse_float=lambda text: float(f"{float(text):.6g}"))


@pytest.fixture
def plant(tmp_path):
    path = tmp_path / "plant.csv"
    path.write_text("\n".join([HEADER, SOUND, WARNED]))
    return path


def test_verdicts_rules_and_a_first_fix():
    sound, warned, failing = answers(SOUND, WARNED, FAILING)
    assert list(sound) == [*HEADER.split(","), *ADDED]
    assert [row["verdict"] for row in (sound, warned, failing)] == ["pass", "warn", "fail"]
    assert (sound["broken_rules"], sound["first_fix"], warned["broken_rules"]) == ("", "", "odd-teeth")
    assert "power-rating" in failing["broken_rules"]
    assert "teeth" in warned["first_fix"]


def test_every_format_agrees_with_check():
    problems = list(varied(20))
    data = as_csv(problems)
    table = csv.DictReader(io.StringIO(run_batch(data, "p.csv").data.decode("utf-8-sig")))
    whole = parse_json(run_batch(data, "p.csv", "json").data.decode(), "results")
    for problem, row, result in zip(problems, table, whole, strict=True):
        checked = advisor.check(problem)
        assert checked.model_dump(mode="json").items() <= result.items()
        broken = {f.rule for f in checked.findings if f.status == "broken" and f.severity != "note"}
        assert (row["verdict"], set(filter(None, row["broken_rules"].split(", ")))) == (
            checked.verdict,
            broken,
        )
        margin = float(row["margin_pct"]) / 100 if row["margin_pct"] else None
        assert margin == pytest.approx(checked.margin, abs=0.001)
        if fix := result["first_fix"]:
            assert advisor.check(problem | fix["changes"]).verdict == fix["verdict"]


def test_rows_judged_together_get_what_they_would_alone():
    generator = random.Random(5)
    extras = [
        *({"lubrication": way} for way in ("none", "drip", "bath")),
        *({"driven": "heavy"}, {"service_factor": 1.5}, {"temperature": 180}, {"inclination": 75}),
        *({"driver_shaft": 60}, {"max_width": 20}, {"rated_power": 4}, {"life": 40_000}, {"chain": "520"}),
        *(
            {"parallel_chains": 2},
            {"adjustment": "jockey"},
            {"driver_speed": ""},
            {"driven_speed": 250},
        ),
        *({"links": "", "centre_distance": "45p"}, {"environment": "dirty"}, {"driver_teeth": 130}),
    ]
    files = {"prices": EXAMPLES / "prices.csv", "catalogue": EXAMPLES / "own-chains.csv"}
    for own in (Advisor(), Advisor(**files)):
        families = defaultdict(list)
        with np.errstate(all="ignore"):
            for problem in varied(40):
                problem |= {"allow": "", "links": 180} | generator.choice(extras) | generator.choice(extras)
                task = own.read_task(problem)[0]
                design = PendingDesign(task, task.build_candidate())
                families[design.make_family_key()].append((design, own.check(problem)))
            assert max(map(len, families.values())) > 15
            for family in families.values():
                designs = [design for design, _ in family]
                both = zip(family, appraise(designs, False), appraise(designs, True), strict=True)
                for (_, alone), brief, full in both:
                    assert rounded(full.whole) == rounded(alone)
                    telling = [f for f in alone.findings if f.status in ("broken", "unknown")]
                    assert [f.message for f in brief.findings] == [
                        f.message for f in telling if f.severity != "note"
                    ]
                    assert brief.margin == pytest.approx(alone.margin)


@pytest.mark.parametrize("files", [{}, {"prices": "prices.csv", "catalogue": "own-chains.csv"}])
def test_rows_mended_together_get_the_first_fix_that_they_would_alone(files):
    own, generator = Advisor(**{name: EXAMPLES / file for name, file in files.items()}), random.Random(6)
    extras = [
        *({}, {"lubrication": "manual"}, {"driven": "heavy"}, {"series": "", "driver_shaft": 45}),
        *({"parallel_chains": 2}, {"adjustment": "jockey"}, {"finish": "stainless"}, {"rated_power": 4}),
        *({"links": "", "centre_distance": 900}, {"max_centre_distance": "45p"}, {"driven_speed": 250}),
    ]
    families = defaultdict(list)
    with np.errstate(all="ignore"):
        for problem in varied(90):
            problem |= {"allow": "", "links": generator.choice([170, 171])} | generator.choice(extras)
            task = own.read_task(problem)[0]
            design = PendingDesign(task, task.build_candidate())
            families[design.make_family_key()].append(design)
        together = [each.first_fix for family in families.values() for each in appraise(family, False)]
        alone = [Repairer(each.task).find_first_fix() for family in families.values() for each in family]
    assert together == alone
    changed = {name for fix in together if fix for name in fix.changes}
    assert changed >= {"chain", "driver_teeth", "links", "lubrication"}


def test_every_example_of_every_kind_in_one_list():
    problems = [read_yaml(path) for path in sorted(EXAMPLES.glob("*.yaml"))]
    problems = [p for p in problems if isinstance(p, dict)]
    results = parse_json(run_batch(as_csv(problems), "p.csv", "json").data.decode(), "results")
    assert [result["error"] for result in results] == [None] * len(problems)
    assert {"check", "select"} == {result["action"] for result in results}
    for problem, result in zip(problems, results, strict=True):
        single = (
            advisor.check(problem)
            if result["action"] == "check"
            else advisor.select(problem, top=1).alternatives[0]
        )
        assert (result["verdict"], result["values"]) == (
            single.verdict,
            single.model_dump(mode="json")["values"],
        )


def test_an_open_row_gets_its_best_alternative_or_the_conflict():
    header = "power,driver_speed,driven_speed,centre_distance,series,max_driven_diameter"
    found, none = answers("7.5,1440,360,458,B,", "7.5,1440,360,458,B,40", header=header)
    assert found["design"].startswith("08B-1, 19/76 teeth, 122 links")
    assert (none["verdict"], "max_driven_diameter" in none["reasons"]) == ("none-found", True)


def test_a_bad_row_costs_only_itself():
    rows = answers(SOUND, "", "X,lots,1440,08B-1,19,76,122", "Y,7,5,1440,08B-1,19,76,122", "Area 2", WARNED)
    assert [row["verdict"] for row in rows] == ["pass", "error", "error", "skipped", "warn"]
    assert rows[1]["error"].startswith("row 4: power: 'lots'")
    assert rows[2]["error"].startswith("row 5: the row has 8 cells")


def test_so_does_a_fault_of_ours(monkeypatch):
    monkeypatch.setattr(Repairer, "find_first_fix", lambda self: 1 / 0)
    assert [row["verdict"] for row in answers(WARNED, SOUND)] == ["error", "pass"]


def test_summary_by_rule():
    summary = run_batch("\n".join([HEADER, SOUND, WARNED, WARNED, "X,?"]).encode(), "p.csv").summary
    assert summary.headline == "4 rows: 1 pass, 2 warn, 1 error."
    assert [each.write_cells() for each in summary.rules] == [("odd-teeth", "should", 2, "3, 4")]


def test_a_european_file_comes_back_european():
    text = "Anlage Süd\r\nTag;Power (kW);Driver speed;Chain;Driver teeth;Driven teeth;Links"
    text += "\r\nÖl;7,5;1.440;8B;19;76;122"
    [row] = csv.DictReader(
        run_batch(text.encode("cp1252"), "p.csv").data.decode("utf-8-sig").splitlines(), delimiter=";"
    )
    assert (row["Tag"], row["Power (kW)"], row["verdict"]) == ("Öl", "7,5", "pass")
    assert "read as 1440 rpm, not 1.44 rpm" in row["notices"]
    assert "," in row["margin_pct"]


def test_a_row_of_units():
    [row] = answers(",hp,rpm,,,,", "A,10,1440,08B-1,19,76,122")
    assert (row["power (hp)"], row["verdict"]) == ("10", "pass")


def test_a_misspelt_column_cannot_give_a_pass():
    header = f"{HEADER},Temprature,Line,Material"
    hot, plain = answers(f"{SOUND},300,1,", f"{SOUND},,1,steel", header=header)
    assert "Did you mean temperature?" in hot["error"]
    assert (plain["verdict"], "'Material'" in plain["notices"]) == ("pass", True)


def test_flags_hold_for_every_row():
    header = f"{HEADER},allow,units"
    rows = answers(
        "A,99,1440,08B-1,20,76,123,odd-teeth,si",
        header=header,
        fields={"power": "1", "allow": "even-links", "units": "us"},
    )
    assert (rows[0]["verdict"], "mm" in rows[0]["design"]) == ("pass", True)


@pytest.mark.parametrize("text", ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "\t=1+1", "#N/A"])
def test_text_stays_text(text):
    data = f"{HEADER},{text},temperature\n{SOUND},{text},-5".encode()
    header, row = csv.reader(run_batch(data, "p.csv").data.decode("utf-8-sig").splitlines())
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for cell in (header[7], row[7]))
    assert (row[7].removeprefix("'"), row[8]) == (text, "-5")
    sheet = load_workbook(io.BytesIO(run_batch(data, "p.csv", "xlsx").data))["Results"]
    assert (sheet["H1"].data_type, sheet["H2"].data_type, sheet["H2"].value) == ("s", "s", text)


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_results_can_be_run_again(form):
    data = f"{HEADER},notices,speed_tolerance\n{WARNED},mine,+/-5\nY,7,5,1440,08B-1,19,76,122,,".encode()
    first = run_batch(data, "p.csv", form)
    again = list(
        csv.DictReader(run_batch(first.data, first.name, "csv").data.decode("utf-8-sig").splitlines())
    )
    assert len(again[0]) == 9 + len(ADDED)
    assert [(row["result_verdict"], row["notices"]) for row in again] == [("warn", "mine"), ("error", "122")]


def test_a_row_that_was_out_of_place_stays_an_error_when_run_again():
    first = run_batch(f"{HEADER}\n{SOUND}\nB,7,5,1440,08B-1,19,76,122".encode(), "plant.csv")
    assert "out of place" in run_batch(first.data, "plant.csv").summary.errors[0]


def test_a_workbook_as_excel_leaves_it():
    book, file = Workbook(), io.BytesIO()
    book.active.append(["Due", "Chain", "Power", "Driver speed", "Ratio", "Speed tolerance"])
    book.active.append([datetime(2027, 5, 1), datetime(1940, 2, 1), 1.125, 720, time(3, 1), 0.05])
    book.active.append([None, "40", "=C2*2", 720, 3])
    book.active["F2"].number_format = "0%"
    book.save(file)
    first, second = json.loads(run_batch(file.getvalue(), "p.xlsx", "json").data)
    given = {entry["field"]: entry["value"] for entry in first["inputs"] if not entry["assumed"]}
    assert given == {"chain": "40-2", "power": 1.125, "driver_speed": 720, "ratio": 3, "speed_tolerance": 5}
    assert "formula with no saved result" in second["error"]
    result = load_workbook(io.BytesIO(run_batch(file.getvalue(), "p.xlsx").data))
    assert result.sheetnames == ["Results", "Summary"]
    assert [result["Results"][cell].value for cell in ("A2", "C2", "F2")] == [
        datetime(2027, 5, 1),
        1.125,
        "5%",
    ]


@pytest.mark.parametrize("kind", list_kind_names())
@pytest.mark.parametrize("units", ["si", "us"])
def test_a_template_has_only_columns_that_are_read(kind, units):
    book, file = load_workbook(io.BytesIO(build_template(kind, units))), io.BytesIO()
    assert book.active.column_dimensions["D"].number_format == "@"
    book.active.append(["A", kind])
    book.save(file)
    assert run_batch(file.getvalue(), "t.xlsx").summary.own_columns == ["tag"]


def test_a_filled_template():
    book, file = load_workbook(io.BytesIO(build_template(units="us"))), io.BytesIO()
    cells = {"power (hp)": "10", "driver_speed (rpm)": "1440", "driven_speed (rpm)": "360"}
    book.active.append([cells.get(cell.value) for cell in book.active[1]])
    book.save(file)
    [result] = json.loads(run_batch(file.getvalue(), "t.xlsx", "json").data)
    assert result["values"]["design_power_kw"] == pytest.approx(7.457, rel=1e-4)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_processes_and_threads_give_the_same_rows_in_order(monkeypatch):
    monkeypatch.setattr(workers, "ALONE_SECONDS", 0)
    data = as_csv(list(varied(8)))
    alone = run_batch(data, "p.csv").data
    assert run_batch(data, "p.csv", workers=2).data == alone
    with ThreadPoolExecutor(3) as threads:
        results = threads.map(lambda count: run_batch(data, "p.csv", workers=count).data, (1, 1, 2))
    assert list(results) == [alone] * 3


@pytest.mark.parametrize(
    ("settings", "says"),
    [
        ({"max_rows": 1}, "limit of 1"),
        ({"format": "pdf"}, "csv, xlsx or json"),
        ({"fields": {"powr": 1}}, "power"),
    ],
)
def test_faults_of_the_whole(settings, says):
    with pytest.raises(InputError, match=says):
        answers(SOUND, SOUND, **settings)


def test_command_prints_a_list_or_csv(run, plant):
    outcome = run("batch", plant, "--json")
    assert [(r["row"], r["columns"]["tag"], r["verdict"]) for r in outcome.json] == [
        (2, "A", "pass"),
        (3, "B", "warn"),
    ]
    assert (outcome.status, "odd-teeth" in outcome.err) == (0, True)
    assert run("batch", plant).out.startswith(f"{HEADER},verdict,")


@pytest.mark.parametrize(
    ("lines", "flags", "status"),
    [([WARNED], ["--strict"], 1), ([FAILING], [], 1), ([SOUND, "X,?"], [], 1), (["X,?"], [], 2), ([], [], 2)],
)
def test_exit_status(run, plant, lines, flags, status):
    plant.write_text("\n".join([HEADER, *lines]))
    assert run("batch", plant, *flags).status == status


def test_an_own_column_with_a_field_s_name(run, plant):
    plant.write_text(f"{HEADER},Rating\n{SOUND},critical")
    assert run("batch", plant, "--json").json[0]["field"] == "rating"
    assert run("batch", plant, "--json", "--keep", "rating").json[0]["verdict"] == "pass"


def test_the_input_is_never_written_over(run, plant):
    before, link = plant.read_bytes(), plant.with_name("link.csv")
    link.hardlink_to(plant)
    for output in (plant, link):
        outcome = run("batch", plant, "-o", output)
        assert (outcome.status, "never written over" in outcome.err) == (2, True)
    assert plant.read_bytes() == before


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_an_interrupted_run_leaves_the_old_results(run, plant, monkeypatch, name):
    def interrupt(self):
        raise KeyboardInterrupt

    output = plant.with_name(name)
    output.write_text("old")
    monkeypatch.setattr(Repairer, "find_first_fix", interrupt)
    assert run("batch", plant, "-o", output, "-j", 1).status == 130
    assert (output.read_text(), len(list(plant.parent.iterdir()))) == ("old", 2)


def test_an_abandoned_workbook_leaves_no_temporary_file(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    writer = SheetWriter(io.BytesIO(), ["tag"], list(ADDED), from_text=True)
    assert len(list(tmp_path.iterdir())) == 1
    writer.abandon()
    assert list(tmp_path.iterdir()) == []


def test_a_template_does_not_replace_a_file(run, tmp_path):
    assert [run("batch", "--template", tmp_path / "t.xlsx").status for _ in range(2)] == [0, 2]


def test_a_terminal_gets_progress_and_a_listing(run, plant, monkeypatch):
    clock = iter(range(1000))
    monkeypatch.setattr("advisor.cli.batch.time.monotonic", lambda: next(clock))
    for stream in ("stdout", "stderr"):
        monkeypatch.setattr(f"sys.{stream}.isatty", lambda: True)
    outcome = run("batch", plant, "-j", 1)
    assert "100%, 2 rows" in outcome.err
    assert "Breaks odd-teeth. First fix:" in outcome.out
