"""Compares a hand calculation with the right one, and names the slip.

A `Method` works a call in each way that an honest person might. Each module of `slips` proposes
ways in which the work went wrong, and `diagnosis` keeps the simplest that fits.
"""

from hidroxl.checking.diagnosis import Diagnosis, diagnose
from hidroxl.checking.subject import Subject

__all__ = ["Diagnosis", "Subject", "diagnose"]
