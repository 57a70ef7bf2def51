"""The mean of a run's snapshots, with its noise and drift, in constant memory."""
from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .snapshot import Array

# Snapshots are summed in batches, whose length doubles whenever there are this many.
MAX_BATCHES = 32
MIN_BATCHES_FOR_DRIFT = 4
# A drift counts at this many standard deviations.
DRIFT_SIGNIFICANCE = 3.3
# A drift in one stretch alone needs this many more, since there are many stretches to try.
_LOCAL_HANDICAP = 0.6
# A drift below this share of the potential's range is of no interest, however sure.
NEGLIGIBLE_DRIFT = 1e-4
# The drift is sought in this many stretches of the profile, which averages out the grid's noise.
_STRETCHES = 16
# A drift may be steady, or a start-up that decays within these shares of the run.
_DECAY_TIMES = (1 / 4, 1 / 16, 1 / 256)


@dataclass(frozen=True)
class Drift:
    size: float  # the largest fitted change, from the first batch to the last
    significant: bool


class Average:
    """Noise and drift take `zero`: the point that potentials are measured from, or None."""

    def __init__(self) -> None:
        self.count = 0
        self._length = 1
        self._sums: list[Array] = []
        self._counts: list[int] = []

    def add(self, phi: Array) -> None:
        if self._counts and self._counts[-1] < self._length:
            self._sums[-1] += phi
            self._counts[-1] += 1
        else:
            self._sums.append(phi.copy())
            self._counts.append(1)
        self.count += 1
        if self.count == MAX_BATCHES * self._length:
            self._length *= 2
            self._sums = [a + b for a, b in zip(self._sums[::2], self._sums[1::2])]
            self._counts = [self._length] * len(self._sums)

    def mean(self) -> Array:
        return sum(self._sums[1:], self._sums[0]) / self.count

    def _departures(self, points: slice) -> Array:
        """Each batch's mean, less the run's."""
        mean = self.mean()[points]
        return np.array([total[points] / n - mean for total, n in zip(self._sums, self._counts)])

    def noise(self, points: slice, zero: int | None) -> Array | None:
        """The mean's standard error. Batches allow for snapshots that are not independent."""
        if self.count < 2:
            return None
        batches = _from_zero(self._departures(points), zero)
        return np.sqrt(np.array(self._counts) @ batches**2 / (len(batches) - 1) / self.count)

    def drift(self, points: slice, zero: int | None) -> Drift | None:
        if len(self._counts) < MIN_BATCHES_FOR_DRIFT:
            return None
        counts, batches = np.array(self._counts, dtype=float), self._departures(points)
        time = (np.cumsum(counts) - counts) / self.count
        stretches = np.array_split(batches, min(_STRETCHES, batches.shape[1]), axis=1)
        coarse = _from_zero(np.transpose([part.mean(axis=1) for part in stretches]), zero)
        courses = [time, *(np.exp(-time / decay) for decay in _DECAY_TIMES)]
        # An initial state can lie so far off that it hides a slow drift, so try without it too.
        courses += [course[1:] for course in courses[:2]]
        scores = [_Fit(course, counts, coarse).significance() for course in courses]
        sure = max(scores) > DRIFT_SIGNIFICANCE
        course = courses[int(np.argmax(scores)) if sure else 0]
        size = _Fit(course, counts, _from_zero(batches, zero)).largest_change()
        return Drift(size, bool(sure and size > NEGLIGIBLE_DRIFT * np.ptp(self.mean()[points])))


def _from_zero(batches: Array, zero: int | None) -> Array:
    return batches if zero is None else batches - batches[:, [zero]]


class _Fit:
    """At each point, the multiple of a course in time that fits the last batches best."""

    def __init__(self, course: Array, counts: Array, batches: Array) -> None:
        self.counts, batches = counts[-len(course):], batches[-len(course):]
        self.course = course - np.average(course, weights=self.counts)
        self.batches = batches - np.average(batches, axis=0, weights=self.counts)
        self.slopes = (self.counts * self.course) @ self.batches / (self.counts @ self.course**2)

    def largest_change(self) -> float:
        return float(np.abs(self.slopes).max() * np.ptp(self.course))

    def significance(self) -> float:
        """In standard deviations, for the whole profile or for its surest point.

        The whole is taken to move as one, which errs towards no drift.
        """
        totals = self.counts @ self.batches**2
        lefts = self.counts @ (self.batches - np.outer(self.course, self.slopes))**2
        return max(self._student(totals.sum(), lefts.sum()),
                   max(map(self._student, totals, lefts)) - _LOCAL_HANDICAP)

    def _student(self, total: float, left: float) -> float:
        """Student's test of a fit that leaves `left` of a sum of squares, by Wallace's formula."""
        if total <= left:
            return 0
        freedom = len(self.counts) - 2
        return math.sqrt((freedom - 0.5) * math.log(total / left)) if left else math.inf
