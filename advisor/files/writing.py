"""Files that appear whole or not at all."""

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from advisor.errors import InputError


def _find_target(path: Path) -> Path:
    """The guards must look where the writer writes: `nowhere/../a.csv` does not exist, but leads to a.csv."""
    return Path(os.path.realpath(path))


def _is_same_file(path: Path, source: str | Path | int) -> bool:
    try:
        return path.is_file() and os.path.samestat(path.stat(), os.stat(source))  # noqa: PTH116
    except OSError:
        return False


def refuse_overwriting(path: Path, inputs: Iterable[str | Path | int]) -> None:
    """An input is a file's name or its descriptor."""
    if any(_is_same_file(_find_target(path), source) for source in inputs):
        raise InputError(f"{path} is an input, and is never written over; choose another name", "output")


def _refuse_read_only(path: Path) -> None:
    """A rename would replace it all the same, and an administrator may write anywhere."""
    target = _find_target(path)
    if target.exists() and not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
        raise InputError(f"{path} is read-only, and is never written over; choose another name")


@contextmanager
def write_atomically(path: Path) -> Iterator[IO[bytes]]:
    """Yield a file that takes the place of `path` if the block ends well. Every output file is written so."""
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device, such as /dev/stdout, must not be replaced.
            with path.open("wb") as file:
                yield file
            return
        _refuse_read_only(path)
        target = _find_target(path)
        draft = target.with_name(f".{target.name[:50]}.{os.urandom(4).hex()}.tmp")
        try:
            with draft.open("xb") as file:
                if target.exists():
                    draft.chmod(stat.S_IMODE(target.stat().st_mode))
                yield file
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        advice = "; is it open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(f"cannot write {path}: {error.strerror or error}{advice}") from None
