"""The kinds of slip. Each module proposes findings for an `Inquiry`."""
