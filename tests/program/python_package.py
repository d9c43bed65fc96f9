"""Imports the Python package from its sources, over the built library."""

import os
import sys

from conftest import BUILD, ROOT

os.environ["VINCENT_LIBRARY"] = str(BUILD / "bindings/c/libvincent.so")
sys.path.insert(0, str(ROOT / "bindings/python"))

import vincent_roots as vr  # noqa: E402
from vincent_roots import Claim, Constraints, Problem, Range, Rules  # noqa: E402

__all__ = ["Claim", "Constraints", "Problem", "Range", "Rules", "vr"]
