"""Nothing is lost, and no mishap ends in the exit status of a verdict."""

import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and /proc")

EXAMPLES = Path(__file__).parents[2] / "examples"
DESIGN = EXAMPLES / "mixer-design.yaml"
WRITERS = [
    ("batch", EXAMPLES / "plant.csv", "-o", "out.csv"),
    ("batch", EXAMPLES / "plant.csv", "-o", "out.xlsx"),
    ("report", DESIGN, "-o", "out.html"),
    ("sprocket", "08B-1", "19", "-o", "out.dxf"),
    ("check", DESIGN, "--parts", "out.xlsx"),
]
SPAWNING = "import threading; threading.Thread(target=threading.Event().wait, daemon=True).start()"


@pytest.fixture
def start(tmp_path, tmp_path_factory):
    """Starts the command as a new user's process, with its temporary files beside its output."""
    started, cache = [], tmp_path_factory.mktemp("cache")

    def command(*arguments, before="", **streams):
        code = f"{before}\nimport advisor.cli\nadvisor.cli.launch_and_exit()"
        process = subprocess.Popen(
            [sys.executable, "-B", "-c", code, *map(str, arguments)],
            cwd=tmp_path,
            env=os.environ | {"TMPDIR": str(tmp_path), "XDG_CACHE_HOME": str(cache)},
            text=True,
            start_new_session=True,
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams,
        )
        started.append(process)
        return process

    yield command
    for process in started:
        process.kill()


def assert_one_line(process, says):
    said = process.communicate(timeout=60)[1]
    assert (process.returncode, said.count("\n")) == (2, 1) and says in said, said


@pytest.mark.parametrize("arguments", WRITERS, ids=lambda each: f"{each[0]}-{each[-1]}")
def test_a_full_disk_leaves_the_old_file(start, tmp_path, arguments):
    (tmp_path / arguments[-1]).write_text("old")
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))"
    assert_one_line(start(*arguments, before=limit), "File too large")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(
    "arguments", [("maintenance", DESIGN), ("batch", EXAMPLES / "plant.csv"), ("--help",)]
)
def test_a_full_disk_behind_standard_output(start, arguments):
    with Path("/dev/full").open("w") as full:
        assert_one_line(start(*arguments, stdout=full), "No space left")


def test_the_quick_start_and_exit_cost_no_one_anything(start):
    before = """
import atexit, sys, advisor.cli
def run(words):
    from advisor.cli.design import run
    status = run(words[0], words[1:])
    assert not {"email", "hmac", "multiprocessing"} & sys.modules.keys()
    import importlib.metadata, secrets
    assert len(secrets.token_hex(2)) == 4
    from concurrent.futures import ProcessPoolExecutor
    ProcessPoolExecutor(1).shutdown()
    atexit.register(print, "tidied", importlib.metadata.version("pydantic")[0], end="")
    return status
advisor.cli._run = run
"""
    process = start("select", "--power=1", "--driver-speed=1440", "--ratio=4", "--max-width=1", before=before)
    out, err = process.communicate(timeout=60)
    assert (process.returncode, err) == (1, "") and out.startswith("FAIL") and out.endswith("tidied 2")


def test_a_fault_of_ours_is_no_verdict(start):
    assert_one_line(start("check", DESIGN, before="import advisor.cli; advisor.cli._run = None"), "report it")


@pytest.mark.parametrize("arguments", WRITERS, ids=lambda each: f"{each[0]}-{each[-1]}")
def test_a_read_only_file_is_kept(run, tmp_path, arguments):
    (path := tmp_path / arguments[-1]).write_text("old")
    path.chmod(0o444)
    done = run(*arguments[:-1], path)
    assert (done.status, path.read_text()) == (2, "old") and "read-only" in done.err


def test_of_several_outputs_all_are_written_or_none(run, tmp_path):
    done = run("sprocket", "08B-1", "19", "-o", tmp_path / "a.svg", "-o", tmp_path / "none/a.dxf")
    assert done.status == 2 and not list(tmp_path.iterdir())
    assert run("sprocket", "08B-1", "19", "--svg", tmp_path / "a", "--dxf", f"{tmp_path}/./a").status == 2


def test_rule_files_and_standard_input_are_inputs_too(run, start, tmp_path):
    rules = shutil.copytree(EXAMPLES / "house-rules", tmp_path / "rules")
    assert "is an input" in run("report", DESIGN, "--rules", rules, "--html", rules / "drive.yaml").err
    with Path(shutil.copy(EXAMPLES / "plant.csv", tmp_path)).open() as plant:
        assert_one_line(start("batch", "-", "-o", "plant.csv", stdin=plant), "is an input")


@pytest.mark.parametrize("path", ["x" * 300 + ".xlsx", f"{DESIGN}/a.xlsx", "\udce8.xlsx"], ids=range(3))
@pytest.mark.parametrize(
    "words",
    ["check", "explain", "batch", "rules --verify", f"check {DESIGN} --prices", f"check {DESIGN} --rules"],
    ids=range(6),
)
def test_an_unreadable_path(run, words, path):
    done = run(*words.split(), path)
    assert (done.status, done.err.count("\n")) == (2, 1)


def test_a_name_that_is_not_utf8_does_not_spoil_the_result(run, tmp_path):
    (prices := tmp_path / "cen\udcedk.csv").write_text("chain,price_per_m,colour\n40,5,red\n9999,1,")
    assert "cen?k.csv" in run("check", DESIGN, "--prices", prices, "--json").out


def list_workers(process):
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
    return [int(each) for each in children if b"_tracker" not in Path(f"/proc/{each}/cmdline").read_bytes()]


@pytest.mark.parametrize("before", ["", SPAWNING], ids=["forked", "spawned"])
@pytest.mark.parametrize("mishap", ["SIGINT", "SIGTERM", "killed worker"])
def test_a_stopped_batch_leaves_no_litter(start, tmp_path, before, mishap):
    (tmp_path / "plant.csv").write_text("power,driver_speed,ratio\n" + "7.5,1440,4\n" * 2000)
    process = start("batch", "plant.csv", "-o", "out.xlsx", "--jobs", 2, before=before)
    while len(workers := list_workers(process)) < 2:
        assert process.poll() is None
        time.sleep(0.02)
    if mishap == "killed worker":
        os.kill(workers[-1], signal.SIGKILL)
        assert_one_line(process, "worker process was killed")
    else:
        # A terminal sends Ctrl-C to the workers too, here while they still start.
        (os.killpg if mishap == "SIGINT" else os.kill)(process.pid, getattr(signal, mishap))
        assert process.communicate(timeout=60) == ("", "")
        assert process.returncode == 128 + getattr(signal, mishap)
    assert [path.name for path in tmp_path.iterdir()] == ["plant.csv"]
    assert not any(Path(f"/proc/{each}").exists() for each in workers)


def test_a_path_through_a_missing_folder_gets_past_no_guard(run, tmp_path):
    kept = (EXAMPLES / "prices.csv").read_bytes()
    for name in ("prices.csv", "locked.csv", "work.xlsx"):
        (tmp_path / name).write_bytes(kept)
    (tmp_path / "locked.csv").chmod(0o444)
    detour = tmp_path / "nowhere/.."
    for name in ("prices.csv", "locked.csv"):
        assert run("check", DESIGN, "--prices", tmp_path / "prices.csv", "--parts", detour / name).status == 2
    assert run("batch", "--template", detour / "work.xlsx").status == 2
    assert {path.read_bytes() for path in tmp_path.iterdir()} == {kept}


@pytest.mark.parametrize("encoding", ["utf-16", "utf-32", "hex", "idna"])
def test_an_encoding_that_does_not_fit_is_bad_input(run, encoding):
    done = run("batch", EXAMPLES / "plant.csv", "--encoding", encoding)
    assert done.status == 2 and done.err.startswith("chain-advisor: encoding:")
