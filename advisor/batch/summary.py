"""What a plant list comes to, by verdict and by rule."""

from collections import Counter
from dataclasses import dataclass, field
from typing import get_args

from advisor.batch.judging import Outcome, RowVerdict
from advisor.errors import join_words
from advisor.files.rows import word_line
from advisor.output.page import Page

MAX_ERRORS = 20
_ROWS_PER_RULE = 8


@dataclass
class RuleCount:
    rule: str
    severity: str
    count: int = 0
    first_rows: list[int | str] = field(default_factory=list)

    def write_cells(self) -> tuple[str, str, int, str]:
        more = ", ..." if self.count > len(self.first_rows) else ""
        return self.rule, self.severity, self.count, ", ".join(map(str, self.first_rows)) + more


@dataclass
class Summary:
    notices: list[str] = field(default_factory=list)
    own_columns: list[str] = field(default_factory=list)
    rows: int = 0
    acceptable: bool = True
    """Whether every row is acceptable."""
    errors: list[str] = field(default_factory=list)
    """The errors of the first few bad rows."""
    rows_with_notices: int = 0
    _verdicts: Counter[str] = field(default_factory=Counter)
    _rules: dict[tuple[str, str], RuleCount] = field(default_factory=dict)

    def add(self, outcome: Outcome) -> None:
        self.rows += 1
        self.acceptable &= outcome.acceptable
        self.rows_with_notices += bool(outcome.notices)
        self._verdicts[outcome.verdict] += 1
        if outcome.error and len(self.errors) < MAX_ERRORS:
            self.errors.append(outcome.error)
        for key in outcome.broken.items():
            entry = self._rules.setdefault(key, RuleCount(*key))
            entry.count += 1
            if len(entry.first_rows) < _ROWS_PER_RULE:
                entry.first_rows.append(
                    word_line(outcome.sheet, outcome.line) if outcome.sheet else outcome.line
                )

    def finish(self) -> None:
        if self.verdicts.keys() == {"skipped"}:
            self.acceptable = False
            self.notices.insert(0, "Nothing was judged, as no row fills a field.")

    @property
    def verdicts(self) -> dict[str, int]:
        return {
            verdict: self._verdicts[verdict] for verdict in get_args(RowVerdict) if self._verdicts[verdict]
        }

    @property
    def rules(self) -> list[RuleCount]:
        """The must rules first, and the most often broken first."""
        return sorted(
            self._rules.values(), key=lambda entry: (entry.severity != "must", -entry.count, entry.rule)
        )

    @property
    def headline(self) -> str:
        counts = ", ".join(f"{count} {verdict}" for verdict, count in self.verdicts.items())
        return f"{self.rows} {'row' if self.rows == 1 else 'rows'}: {counts}."

    @property
    def remarks(self) -> list[str]:
        remarks = list(self.notices)
        if self.own_columns:
            remarks.append(f"Kept as your own columns, and not read: {join_words(self.own_columns, 'and')}.")
        if count := self.rows_with_notices:
            remarks.append(f"{count} row{' has' if count == 1 else 's have'} notices; see that column.")
        remarks.append(
            "Empty cells take the defaults of `check` and `select`. Those commands and --json list "
            "each row's assumptions and estimates."
        )
        return remarks

    def build_page(self) -> Page:
        page = Page()
        page.add_text(self.headline)
        if self.rules:
            page.add_heading("Broken rules")
            rows = [list(map(str, entry.write_cells())) for entry in self.rules]
            page.add_table([("Rule", "Severity", "Count", "Rows"), *rows], right=[2])
        more = self._verdicts["error"] - len(self.errors)
        page.add_bullets("Bad rows", [*self.errors, f"and {more} more"] if more else self.errors)
        page.add_bullets("Remarks", self.remarks)
        return page
