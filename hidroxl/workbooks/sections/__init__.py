"""Sheets and columns that several templates share."""
