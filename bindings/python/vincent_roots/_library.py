"""Loads the C library, calls it, and frees what it hands out."""

import os
import weakref
from ctypes import CDLL, CFUNCTYPE, POINTER, byref, cast, string_at
from ctypes import c_char_p, c_double, c_int, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any, TypeVar

from . import _structs as c


class InputError(ValueError):
    """The arguments are unusable."""


class Undecided(RuntimeError):
    """A limit ended the work before there was an answer."""


Settings = TypeVar("Settings")


def or_default(given: Settings | None, kind: type[Settings]) -> Settings:
    if given is not None and not isinstance(given, kind):
        raise TypeError(f"expected {kind.__name__}(...) or None, not {given!r}")
    return kind() if given is None else given


Test = CFUNCTYPE(c_int, POINTER(c.Case), c_void_p)

_PROBLEM = POINTER(c.Problem)
_CONSTRAINTS = POINTER(c.Constraints)
_RULES = POINTER(c.Rules)
_RUN = [POINTER(c.Solver), _CONSTRAINTS, _RULES, POINTER(c.Plan)]
# Each function also takes the places for its result and its message.
_PARAMETERS: dict[str, list[Any]] = {
    "pose": [_PROBLEM],
    "isolate": [_PROBLEM, c_double],
    "isolate_complex": [_PROBLEM, c_size_t, c_double],
    "round": [c_void_p, c_char_p, c_char_p],
    "round_decimal": [c_void_p, c_size_t, c_char_p],
    "compare": [c_void_p, c_void_p],
    "compare_string": [c_void_p, c_char_p],
    "judge": [_PROBLEM, POINTER(c.Claim), _RULES],
    "grade": [_PROBLEM, POINTER(c.Claim), _RULES],
    "judge_batch": [POINTER(c.Batch), _RULES],
    "grade_batch": [POINTER(c.Batch), _RULES],
    "stream_new": [_CONSTRAINTS, c_uint64, c_char_p],
    "stream_next": [c_void_p],
    "case_from_bytes": [_CONSTRAINTS, c_char_p, c_size_t],
    "shrink": [_PROBLEM, _CONSTRAINTS, Test, c_void_p],
    "hunt": _RUN,
    "campaign": _RUN,
}
# These have no result.
_ACTIONS: dict[str, list[Any]] = {
    "answer": [POINTER(c.Task), c_size_t, POINTER(c.Claim)],
    "fail": [POINTER(c.Task), c_size_t, c_char_p, c_char_p],
}


def _load() -> CDLL:
    path = os.environ.get("VINCENT_LIBRARY") or str(Path(__file__).with_name("libvincent.so"))
    try:
        library = CDLL(path)
    except OSError as error:
        raise ImportError(f"vincent_roots needs its C library, GMP and MPFR: {error}") from None
    for name, parameters in _PARAMETERS.items():
        getattr(library, "vincent_" + name).argtypes = [*parameters, c_void_p, c_void_p]
    for name, parameters in _ACTIONS.items():
        getattr(library, "vincent_" + name).argtypes = [*parameters, c_void_p]
    library.vincent_free.argtypes = [c_void_p]
    library.vincent_free.restype = None
    library.vincent_version.restype = c_char_p
    return library


_library = _load()


def version() -> str:
    return str(_library.vincent_version(), "utf-8")


def call(name: str, result: Any, *arguments: Any) -> bool:
    """Calls vincent_NAME, which stores into `result`, and tells whether it gave VINCENT_OK.

    A wrong claim is no error. Nor is a doubt that comes with a report, or with a batch's marks.
    """
    message = c_void_p()
    words = [c.c_string(word) if isinstance(word, str) else word for word in arguments]
    places = [message] if name in _ACTIONS else [result, message]
    status = getattr(_library, "vincent_" + name)(*words, *map(byref, places))
    text = string_at(message).decode(errors="replace") if message else ""
    _library.vincent_free(message)
    if status not in (c.OK, c.WRONG) and not (status == c.UNDECIDED and result):
        raise {c.BAD_INPUT: InputError, c.UNDECIDED: Undecided}.get(status, RuntimeError)(text)
    return bool(status == c.OK)


class Owned:
    """What a call hands out. It is freed with this object, so keep that while reading it."""

    def __init__(self, name: str, *arguments: Any) -> None:
        self.address = c_void_p()
        self.is_ok = call(name, self.address, *arguments)
        weakref.finalize(self, _library.vincent_free, self.address).atexit = False

    def read(self, struct: Any) -> Any:
        return cast(self.address, POINTER(struct)).contents

    def text(self) -> str:
        return string_at(self.address).decode()
