"""One comparison: a source's figures beside ours."""

from dataclasses import dataclass

import numpy as np

from hidroxl.core.language import Text


@dataclass
class Row:
    """With `relative`, the tolerance is a share of the source's largest value."""

    what: Text
    source: np.ndarray
    ours: np.ndarray
    tolerance: float
    relative: bool = False

    @property
    def difference(self):
        largest = np.abs(self.ours - self.source).max()
        return largest / np.abs(self.source).max() if self.relative else largest


def row(es, en, source, ours, tolerance, relative=False):
    source, ours = (np.ravel(np.asarray(values, dtype=float)) for values in (source, ours))
    assert source.shape == ours.shape, en
    return Row(Text(es, en), source, ours, tolerance, relative)
