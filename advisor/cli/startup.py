"""What a process that runs only the command can do to start sooner. A library may do none of it."""

import gc
import os
import sys
from importlib import import_module
from types import ModuleType
from typing import Any

_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def _put_off_import(name: str, function: str) -> None:
    """Let `from name import function` succeed at once. The module is loaded when anything in it is used."""

    def load(attribute: str) -> Any:
        if attribute.startswith("__"):
            raise AttributeError(attribute)
        if sys.modules[name] is stand_in:
            del sys.modules[name]
        return getattr(import_module(name), attribute)

    if name not in sys.modules:
        stand_in = sys.modules[name] = ModuleType(name)
        vars(stand_in).update(
            {"__getattr__": load, function: lambda *some, **more: load(function)(*some, **more)}
        )
        package, _, own = name.rpartition(".")
        setattr(import_module(package), own, stand_in)


def prepare_quick_start() -> None:
    # No matrix is ever multiplied.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(name, "1")
    # Start-up makes many objects and next to no garbage.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # pydantic imports the one for its plugins, and python-constraint the other for its parallel solver.
    _put_off_import("importlib.metadata", "entry_points")
    _put_off_import("concurrent.futures.process", "ProcessPoolExecutor")
