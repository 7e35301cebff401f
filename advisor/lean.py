"""Patterns and dataclasses that cost little to define, for the modules that every command imports."""

import re
from dataclasses import dataclass, field, fields
from typing import Any, AnyStr, TypeVar, cast, dataclass_transform

Instance = TypeVar("Instance")


class _WaitingPattern:
    def __init__(self, text: Any, flags: int) -> None:
        self._text, self._flags = text, flags

    def __getattr__(self, name: str) -> Any:
        vars(self)[name] = found = getattr(re.compile(self._text, self._flags), name)
        return found


def compile_later(text: AnyStr, flags: int = 0) -> re.Pattern[AnyStr]:
    """Return a pattern that is compiled when first used. Call its own methods, not the functions of `re`."""
    return cast(re.Pattern[AnyStr], _WaitingPattern(text, flags))


def _word_record(instance: Any) -> str:
    pairs = (f"{each.name}={getattr(instance, each.name)!r}" for each in fields(instance))
    return f"{type(instance).__name__}({', '.join(pairs)})"


@dataclass_transform(eq_default=False, frozen_default=True, field_specifiers=(field,))
def record(cls: type[Instance]) -> type[Instance]:
    """Make a dataclass that is equal only to itself, and that mypy keeps from being changed.

    For a frozen one, Python would compile five more methods, and a signature for want of a docstring.
    """
    cls.__doc__ = cls.__doc__ or cls.__name__
    setattr(cls, "__repr__", _word_record)  # noqa: B010
    return dataclass(cls, eq=False, repr=False)
