"""Bytes to text, whatever saved them."""

import codecs
import re
from pathlib import Path

from advisor.errors import InputError, quote
from advisor.files.code_pages import guess_code_page

MAX_DOCUMENT_BYTES = 2_000_000

FALLBACK = "advisor-cp1252"
"""The error handler that reads stray bytes of a UTF-8 text as Western Windows ones."""

FENCE = re.compile(r"```\w*[ \t]*(?=\r?$)")
"""What comes along with a file that was copied from a README or a chat."""

ZIP_MARK = b"PK\x03\x04"
OLD_OFFICE_MARK = b"\xd0\xcf\x11\xe0"
WORKBOOK_MARKS = (ZIP_MARK, OLD_OFFICE_MARK)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    ZIP_MARK: "a workbook or zip archive",
    OLD_OFFICE_MARK: "an old (.xls) or password-protected Office file",
    b"%PDF-": "a PDF",
    b"\x1f\x8b": "compressed with gzip",
    b"{\\rtf": "rich text (RTF)",
}
_FIRST_READ = 1 << 15
_SAMPLE = 1_000_000


def _decode_as_western(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    stray = bytes(error.object[error.start : error.end])
    return stray.decode("cp1252", "replace") if error.encoding == "utf-8" else "\ufffd", error.end


codecs.register_error(FALLBACK, _decode_as_western)


def require_size(data: bytes, name: object, limit: int) -> bytes:
    if len(data) > limit:
        raise InputError(f"{name} is larger than the limit of {limit / 1e6:g} MB")
    return data


def read_bytes(path: Path, limit: int = MAX_DOCUMENT_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            # Asking for the limit at once would set that much memory aside for every small file.
            data = file.read(min(_FIRST_READ, limit))
            data += file.read(limit + 1 - len(data)) if file.peek(1) else b""
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read {path}: {getattr(error, 'strerror', error)}") from None
    return require_size(data, path, limit)


def find_marked_encoding(start: bytes, name: str) -> str | None:
    """Return the encoding that the first bytes of a file give away, and refuse what is not text."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    for mark, what in _NOT_TEXT.items():
        if start.startswith(mark):
            raise InputError(f"{name} is not a plain text file: it is {what}")
    if b"\0" not in start:
        return None
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    # Fixed-width exports pad texts with zero bytes; binary files have other control bytes too.
    if re.search(rb"[\x01-\x08\x0e-\x19]", start) or not start.strip(b"\0"):
        raise InputError(f"{name} is not a text file")
    return None


def is_utf8(data: bytes) -> bool:
    return "\ufffd" not in data.decode(errors="replace")


def detect_encoding(data: bytes, name: str, stated: str | None = None) -> str:
    """Return the encoding to use with `FALLBACK`. A byte-order mark outranks the `stated` one."""
    if marked := find_marked_encoding(data[:4096], name):
        return marked
    if stated:
        try:
            plain = b"a,1\n".decode(stated, FALLBACK)
        except (LookupError, ValueError):
            raise InputError(f"unknown encoding {quote(stated)}; try cp1250 or utf-8", "encoding") from None
        # UTF-16 would have been known by its mark or its zero bytes.
        if plain != "a,1\n":
            raise InputError(f"{name} is not in {quote(stated)}; try cp1250 or utf-8", "encoding")
        return stated
    if data.isascii() or (len(data) < _SAMPLE and is_utf8(data)):
        return "utf-8"
    first = re.search(rb"[\x80-\xff]", data)
    start = max(0, first.start() - 100) if first else 0
    sample = data[start : start + _SAMPLE]
    text = sample.decode("utf-8", "replace")
    stray = text.count("\ufffd")
    return "utf-8" if len(re.findall(r"[^\0-\x7f]", text)) >= 2 * stray else guess_code_page(sample)


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Return the text, with every line ending as a newline."""
    text = data.decode(detect_encoding(data, name, encoding), FALLBACK)
    if "\0" in text:
        raise InputError(f"{name} is not a text file")
    # Joined files keep their byte-order marks, and DOS tools end a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x1a")
    if "```" in text:
        text = re.sub(rf"(?m)^{FENCE.pattern}", "", text)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, limit: int = MAX_DOCUMENT_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))
