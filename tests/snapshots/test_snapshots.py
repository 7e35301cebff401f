"""What the commands print for each example. After a change that is meant, run this and read the diff:

ADVISOR_REWRITE=1 pytest tests/snapshots
"""

import os
import re
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ROOT = HERE.parent.parent
EXAMPLES = sorted(path.stem for path in (ROOT / "examples").glob("*.yaml"))
MAINTAINED = ("fork-lift", "mixer-design", "slat-conveyor")
MOST_LINES = {"select": 40, "check": 40, "explain": 70}


@pytest.mark.parametrize("form", ["short", "full"])
@pytest.mark.parametrize("example", EXAMPLES)
def test_an_example_prints_its_snapshot(example, form, run, monkeypatch):
    monkeypatch.chdir(ROOT)
    commands = [[name, *(["--full"] if form == "full" else [])] for name in MOST_LINES]
    commands += [["maintenance"]] if example in MAINTAINED and form == "full" else []
    printed = ""
    for command in commands:
        outcome = run(*command, f"examples/{example}.yaml")
        printed += f"$ chain-advisor {' '.join(command)} examples/{example}.yaml\n"
        printed += f"{outcome.out}{outcome.err}[exit {outcome.status}]\n"
        if form == "short":
            assert len(outcome.out.splitlines()) <= MOST_LINES[command[0]]
            assert not re.findall(r"\b[a-z]+_[a-z_]+", outcome.out), "a variable's name, not the user's words"
    snapshot = HERE / (f"{example}.txt" if form == "full" else f"{example}.short.txt")
    if os.environ.get("ADVISOR_REWRITE") == "1":
        snapshot.write_text(printed, "utf-8", newline="\n")
    assert printed == snapshot.read_text("utf-8"), "if it is meant: ADVISOR_REWRITE=1 pytest tests/snapshots"
