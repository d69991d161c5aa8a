"""Users' files, as agencies and people save them, turned into the columns a template needs."""

from hidroxl.reading.request import Need, Options, Picked, Taken
from hidroxl.reading.taking import take

__all__ = ["Need", "Options", "Picked", "Taken", "take"]
