"""The structs of vincent/vincent.h, field for field."""

from ctypes import POINTER, Structure, c_bool, c_char_p, c_double, c_int64, c_size_t, c_void_p
from ctypes import sizeof
from typing import Any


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
    ]


class Fault(Structure):
    _fields_ = [(name, c_char_p) for name in ("kind", "message", "witness", "imaginary_witness")]


class Verdict(Structure):
    _fields_ = [
        ("count", c_size_t),
        ("faults", POINTER(POINTER(Fault))),
        ("excused_roots", c_size_t),
        ("worst_ulps", c_double),
        ("worst_abs", c_double),
        ("worst_rel", c_double),
        ("worst_backward", c_double),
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
