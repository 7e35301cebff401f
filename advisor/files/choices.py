"""What a user may say about a table that its file does not."""

from collections.abc import Sequence
from typing import NamedTuple

from advisor.files.text import is_utf8


class TableChoices(NamedTuple):
    sheets: Sequence[str] = ()
    """Those of a workbook to read; by default every one that holds such a table."""
    encoding: str | None = None
    are_shared: bool = False
    """Whether they are given for several files at once, and so need not all fit this one."""

    def choose_encoding(self, data: bytes) -> str | None:
        return None if self.are_shared and not data.isascii() and is_utf8(data) else self.encoding


NO_CHOICES = TableChoices()
