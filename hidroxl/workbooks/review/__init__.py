"""Checking a filled template: its hand values, and the formulas that were typed over."""

from hidroxl.workbooks.review.findings import Finding, Review
from hidroxl.workbooks.review.reviewing import review

__all__ = ["Finding", "Review", "review"]
