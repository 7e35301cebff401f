"""The command line. Each command is a module here with `run(command, arguments) -> exit status`."""

import atexit
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn, TextIO

from advisor import __version__
from advisor.cli.startup import prepare_quick_start
from advisor.errors import InputError, quote, word_hint, word_path

_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]

# A command's module is imported only when it runs.
COMMANDS = {
    "select": ("design", "Ranked alternatives for a duty"),
    "check": ("design", "The verdict on a design, rule by rule"),
    "explain": ("design", "Why a design breaks a rule and how to mend it; or what a rule says"),
    "batch": ("batch", "Check or select for every row of a CSV file or workbook"),
    "rules": ("rules", "List the rules, or verify a folder of your own"),
    "chains": ("chains", "List, look up or identify chains"),
    "materials": ("materials", "List or look up conveyed materials"),
    "sprocket": ("sprocket", "Sprocket dimensions and outline, or a whole drive, as DXF or SVG"),
    "report": ("report", "The calculation sheet, as HTML or PDF"),
    "wear": ("wear", "Judge a measured chain, and forecast when to replace it"),
    "diagnose": ("diagnose", "From symptoms to likely causes, what to check and what to do"),
    "monitor": ("monitor", "Actions from a service log of many drives"),
    "maintenance": ("maintenance", "The installation and maintenance sheet for a design"),
    "serve": ("serve", "The web page and the HTTP API"),
    "completion": ("shell", "The script that lets a shell complete commands, fields and choices"),
}


def _word_usage() -> str:
    commands = "\n".join(f"  {name:<13}{summary}" for name, (_, summary) in COMMANDS.items())
    return (
        "usage: chain-advisor COMMAND [FILE] [--FIELD VALUE ...]\n"
        f"       chain-advisor --version\n\n{commands}\n\n"
        "For example:\n"
        "  chain-advisor select --power 7.5kW --driver-speed 1440 --driven-speed 360\n\n"
        "`chain-advisor COMMAND --help` lists the fields and options.\n"
        "Exit status: 0; 1 when a design fails or none is found; 2 for bad input or an unfinished run."
    )


def _run(arguments: Sequence[str]) -> int:
    if not arguments or arguments[0] in ("-h", "--help", "help"):
        print(_word_usage(), file=sys.stdout if arguments else sys.stderr)
        return 0 if arguments else 2
    command, *rest = arguments
    if command == "--version":
        print(f"chain-advisor {__version__}")
        return 0
    if command not in COMMANDS:
        raise InputError(f"unknown command {quote(command)}. {word_hint(command, COMMANDS)}")
    status: int = import_module(f"{__name__}.{COMMANDS[command][0]}").run(command, rest)
    return status


class _Stopped(KeyboardInterrupt):
    """Ends a run as Ctrl-C does, so that drafts are removed and workers ended."""


def _stop(number: int, frame: object) -> None:
    # A second signal must not cut the tidying short.
    for each in _STOP_SIGNALS:
        signal.signal(each, lambda number, frame: None)
    raise _Stopped(number)


def _drop_unwritten(stream: TextIO) -> None:
    """Python would try again on leaving, and then print a traceback and change the exit status."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _refuse(reason: object) -> int:
    _drop_unwritten(sys.stdout)
    with suppress(OSError):
        print(f"chain-advisor: {reason}", file=sys.stderr)
    _drop_unwritten(sys.stderr)
    return 2


def main(arguments: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows pipes default to a code page that lacks ×, ° and χ.
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        try:
            return _run(words)
        finally:
            sys.stdout.flush()
    except InputError as error:
        return _refuse(error)
    except BrokenPipeError:
        _drop_unwritten(sys.stdout)
        return 141
    except OSError as error:
        return _refuse(f"{error.filename or 'could not finish'}: {error.strerror or error}")
    except MemoryError:
        return _refuse("could not finish: out of memory")
    except KeyboardInterrupt as stop:
        return 128 + (stop.args[0] if isinstance(stop, _Stopped) else signal.SIGINT)
    except ValueError:
        if garbled := [word for word in words if word != word_path(word)]:
            return _refuse(f"{quote(word_path(garbled[0]))} is not valid UTF-8; rename or retype it")
        raise


def _guard_process() -> None:
    for number in _STOP_SIGNALS:
        # One that is ignored, as under nohup, stays so.
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, _stop)
    for name in ("stdin", "stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "r+"))  # noqa: PTH123, SIM115
    if not sys.flags.dev_mode:
        # A library's half-written file fails once more when it is collected.
        sys.unraisablehook = lambda failure: None


def launch() -> int:
    """Run `main` as a process of its own, which may set up the interpreter for a quick start."""
    prepare_quick_start()
    if "_ARGCOMPLETE" in os.environ:
        import_module(f"{__name__}.completion").start()
    _guard_process()
    try:
        status = main()
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        # Python's own status, 1, would say that the design fails.
        reason = " ".join(f"{type(error).__name__}: {error}".split())[:300]
        status = _refuse(f"a fault of ours ({reason}); please report it. PYTHONDEVMODE=1 shows where")
    gc.freeze()
    return status


def launch_and_exit() -> NoReturn:
    """The command itself. It leaves without freeing every object, but after all other exit handlers."""
    statuses: list[int] = []

    @atexit.register
    def leave() -> None:
        for status in statuses:
            _drop_unwritten(sys.stdout)
            _drop_unwritten(sys.stderr)
            os._exit(status)

    statuses.append(launch())
    sys.exit(statuses[0])
