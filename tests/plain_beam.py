"""A continuous beam by many small elements. It shares nothing with deckcalc's own analysis."""

import itertools

import numpy as np

PARTS = 40


class Beam:
    """Loads are forces at the nodes, a column for each case. Lengths are in feet, and EI is 1."""

    def __init__(self, spans, overhang=0):
        starts = np.cumsum([0, *spans])
        pieces = [np.linspace(a, b, PARTS + 1)[:-1] for a, b in itertools.pairwise([-overhang, *starts]) if b > a]
        self.x = np.append(np.concatenate(pieces), starts[-1])
        self.supports = np.array([np.abs(self.x - at).argmin() for at in starts])
        self.count, self.size = len(spans), len(self.x)
        self.stiffness = np.zeros((2 * self.size, 2 * self.size))
        for i, h in enumerate(np.diff(self.x)):
            element = [
                [12, 6 * h, -12, 6 * h],
                [6 * h, 4 * h * h, -6 * h, 2 * h * h],
                [-12, -6 * h, 12, -6 * h],
                [6 * h, 2 * h * h, -6 * h, 4 * h * h],
            ]
            self.stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += np.array(element) / h**3

    def between(self, start, end):
        """A unit load on a stretch of the beam."""
        covered = np.clip(self.x[1:], start, end) - np.clip(self.x[:-1], start, end)
        return np.append(covered, 0) / 2 + np.append(0, covered) / 2

    def on_spans(self, chosen):
        at = self.x[self.supports]
        return sum((self.between(at[i], at[i + 1]) for i in chosen), np.zeros(self.size))

    def runs(self):
        return [self.on_spans(range(i, j)) for i, j in itertools.combinations(range(self.count + 1), 2)]

    def patterns(self):
        return [self.on_spans(np.flatnonzero(on)) for on in itertools.product((0, 1), repeat=self.count)]

    def solve(self, loads, supports=None):
        """The deflections, and the reactions at the supports in use."""
        supports = self.supports if supports is None else supports
        forces = np.zeros((2 * self.size, *loads.shape[1:]))
        forces[::2] = loads
        free = np.setdiff1d(np.arange(2 * self.size), 2 * supports)
        moved = np.zeros_like(forces)
        moved[free] = np.linalg.solve(self.stiffness[np.ix_(free, free)], forces[free])
        return moved[::2], (forces - self.stiffness @ moved)[2 * supports]

    def effects(self, cases, supports=None):
        """The greatest of each effect, over a list of loadings."""
        supports = self.supports if supports is None else supports
        loads = np.array(cases).T
        sags, reactions = self.solve(loads, supports)
        net = -loads
        net[supports] += reactions
        shear = net.cumsum(axis=0)[:-1]
        moment = (shear * np.diff(self.x)[:, None]).cumsum(axis=0)
        at_ends = np.isin(supports, self.supports[[0, -1]])
        return {
            "sag": moment.max(),
            "hog": -moment.min(),
            "shear": abs(shear).max(),
            "deflection": sags.max(),
            "end": reactions[at_ends].max(initial=0),
            "inner": reactions[~at_ends].max(initial=0),
        }

    def resting(self, load):
        """The supports that it rests on when none holds it down, found by trying every set of them."""
        for count in range(len(self.supports), 1, -1):
            for chosen in map(np.array, itertools.combinations(self.supports, count)):
                sags, reactions = self.solve(load, chosen)
                if reactions.min() > -1e-6 and sags[self.supports].max() < 1e-6:
                    return chosen
        raise AssertionError("it tips over")

    def with_point(self, uniform, P):
        """Each uniform loading, with a load at each node in turn."""
        return [load + P * point for load in uniform for point in np.eye(self.size)]
