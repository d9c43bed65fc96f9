"""The structs of vincent/vincent.h, field for field."""

from ctypes import CFUNCTYPE, POINTER, Structure, sizeof
from ctypes import c_bool, c_char_p, c_double, c_int, c_int64, c_size_t, c_uint64, c_void_p
from typing import Any

MEASURES = ("ulps", "abs", "rel", "backward")
OK, WRONG, BAD_INPUT, UNDECIDED = range(4)
SKIP, UNANSWERED = -1, -2
_WORST_ERRORS = [("worst_" + name, c_double) for name in MEASURES]


class Growing(Structure):
    """Starts with its own size. A str given for a field is sent as UTF-8."""

    _fields_: Any = [("size", c_size_t)]

    def __init__(self, **fields: Any) -> None:
        super().__init__(sizeof(self))
        types = dict(self._fields_)
        for name, value in fields.items():
            if types[name] is c_char_p and not isinstance(value, str | None):
                # ctypes would take an int for an address.
                raise TypeError(f"{name} must be a str, not {value!r}")
            setattr(self, name, c_string(value) if isinstance(value, str) else value)


def c_string(text: str) -> bytes:
    # C would stop reading at a NUL. The library refuses the character that stands for it.
    return text.replace("\0", "\N{SYMBOL FOR NULL}").encode(errors="backslashreplace")


class Numbers(Structure):
    _fields_ = [("count", c_size_t), ("doubles", POINTER(c_double)), ("strings", POINTER(c_char_p))]


class Problem(Growing):
    _fields_ = [
        ("ascending", Numbers),
        ("formula", c_char_p),
        ("precision", c_char_p),
        ("basis", c_char_p),
        ("domain", Numbers),
        ("range", c_char_p),
    ]


class Case(Structure):
    _fields_ = [
        ("problem", POINTER(Problem)),
        ("ends", Numbers),
        ("text", c_char_p),
        ("family", c_char_p),
        ("regime", c_char_p),
        ("lo_closed", c_bool),
        ("hi_closed", c_bool),
    ]


class Root(Structure):
    _fields_ = [("value", c_void_p), ("lo", c_char_p), ("hi", c_char_p), ("multiplicity", c_size_t)]


class Roots(Structure):
    _fields_ = [("count", c_size_t), ("roots", POINTER(POINTER(Root)))]


class ComplexRoot(Structure):
    _fields_ = [("centre", Numbers), ("radius", c_char_p), ("multiplicity", c_size_t)]


class ComplexRoots(Structure):
    _fields_ = [("count", c_size_t), ("roots", POINTER(POINTER(ComplexRoot)))]


class Claim(Growing):
    _fields_ = [
        ("values", POINTER(Numbers)),
        ("complex_values", POINTER(Numbers)),
        ("roots", POINTER(Numbers)),
        ("multiplicities", POINTER(c_int64)),
        ("count", POINTER(c_int64)),
        ("upper_bound", POINTER(Numbers)),
        ("lower_bound", POINTER(Numbers)),
    ]


class Rules(Growing):
    _fields_ = [
        ("ulps", c_char_p),
        ("abs", c_char_p),
        ("rel", c_char_p),
        ("backward", c_char_p),
        ("intervals", c_char_p),
        ("oracle", c_char_p),
        ("strict", c_bool),
        ("timeout", c_double),
        ("distinct", c_bool),
        ("clusters", c_bool),
        ("select", c_char_p),
        ("padding", c_char_p),
    ]


class Fault(Structure):
    _fields_ = [(name, c_char_p) for name in ("kind", "message", "witness", "imaginary_witness")]


class Verdict(Structure):
    _fields_ = [
        ("count", c_size_t),
        ("faults", POINTER(POINTER(Fault))),
        ("excused_roots", c_size_t),
        *_WORST_ERRORS,
    ]


class Grading(Structure):
    _fields_ = [
        ("grade", c_char_p),
        ("harm", c_double),
        ("explanation", c_char_p),
        ("verdict", POINTER(Verdict)),
    ]


class Batch(Growing):
    _fields_ = [
        ("count", c_size_t),
        ("ascending", c_void_p),
        ("length", c_size_t),
        ("values", c_void_p),
        ("width", c_size_t),
        ("used", c_void_p),
        ("is_complex", c_bool),
        ("setting", POINTER(Problem)),
    ]


class Constraints(Growing):
    _fields_ = [
        ("precision", c_char_p),
        ("basis", c_char_p),
        ("domain", Numbers),
        ("range", c_char_p),
        ("range_ends", c_char_p),
        ("ranges", c_bool),
        ("square_free", c_bool),
        ("leading_zeros", c_bool),
        ("min_degree", c_size_t),
        ("max_degree", c_size_t),
        ("max_bits", c_size_t),
        ("max_exponent", c_size_t),
    ]


class Task(Structure):
    _fields_ = [
        ("context", c_void_p),
        ("count", c_size_t),
        ("stride", c_size_t),
        ("ascending", POINTER(c_double)),
        ("lengths", POINTER(c_size_t)),
        ("ends", POINTER(c_double)),
        ("closed", POINTER(c_bool)),
        ("exact", POINTER(Case)),
        ("room", c_size_t),
        ("numbers", c_void_p),
        ("counts", POINTER(c_int)),
        ("is_complex", POINTER(c_bool)),
        ("is_hasty", c_bool),
    ]


SolveTask = CFUNCTYPE(None, POINTER(Task))


class Solver(Growing):
    _fields_ = [
        ("solve", c_void_p),
        ("returns", c_char_p),
        ("solve_task", SolveTask),
        ("context", c_void_p),
    ]


class Plan(Growing):
    _fields_ = [
        ("cases", c_size_t),
        ("seconds", c_double),
        ("seed", c_uint64),
        ("family", c_char_p),
        ("require", c_char_p),
        ("grade", c_bool),
        ("jobs", c_size_t),
    ]


class Finding(Structure):
    _fields_ = [
        ("kind", c_char_p),
        ("message", c_char_p),
        ("grade", c_char_p),
        ("harm", c_double),
        ("explanation", c_char_p),
        ("shrunk", POINTER(Case)),
        ("original", POINTER(Case)),
        ("answer", POINTER(Claim)),
        ("true_roots", POINTER(c_char_p)),
        ("true_root_count", c_size_t),
        ("count", c_size_t),
        ("note", c_char_p),
    ]


class Advice(Structure):
    _fields_ = [
        *((name, c_char_p) for name in MEASURES),
        ("precision", c_char_p),
        ("max_exponent", c_size_t),
        ("cases", c_size_t),
        ("has_misses", c_bool),
    ]


class Tally(Structure):
    _fields_ = [("part", c_char_p), ("cases", c_size_t)]


class Report(Structure):
    _fields_ = [
        ("count", c_size_t),
        ("findings", POINTER(POINTER(Finding))),
        *((name, c_size_t) for name in ("passed", "failed", "skipped", "undecided", "set_aside")),
        ("tally_count", c_size_t),
        ("tallies", POINTER(Tally)),
        *_WORST_ERRORS,
        ("doubt", c_char_p),
        ("first_undecided", c_char_p),
        ("advice", POINTER(Advice)),
        ("text", c_char_p),
    ]
