"""What a process that runs only the command can do to start sooner. A library may do none of it."""

import gc
import os
import sys
from functools import partial
from importlib import import_module
from types import ModuleType
from typing import Any

_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def _put_off_import(name: str, *functions: str) -> None:
    """Let a module, or these functions from it, be imported at once. It is loaded when it is first used."""

    def load(attribute: str) -> Any:
        if attribute.startswith("__"):
            raise AttributeError(attribute)
        if sys.modules.get(name) is stand_in:
            del sys.modules[name]
        return getattr(import_module(name), attribute)

    def call(function: str, /, *arguments: Any, **keywords: Any) -> Any:
        return load(function)(*arguments, **keywords)

    if name not in sys.modules:
        stand_in = sys.modules[name] = ModuleType(name)
        vars(stand_in).update({each: partial(call, each) for each in functions}, __getattr__=load)
        if package := name.rpartition(".")[0]:
            setattr(import_module(package), name.rpartition(".")[2], stand_in)


def prepare_quick_start() -> None:
    # No matrix is ever multiplied.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(name, "1")
    # Start-up makes many objects and next to no garbage.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # pydantic imports the first two for its plugins and secrets, python-constraint the last for a solver.
    _put_off_import("importlib.metadata", "entry_points")
    _put_off_import("secrets")
    _put_off_import("concurrent.futures.process", "ProcessPoolExecutor")
