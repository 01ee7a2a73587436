"""Stress–strain laws, in psi. Tension is positive, and each takes arrays of strain."""

from dataclasses import dataclass

import numpy as np

from ..core.numerics import Array


@dataclass(frozen=True)
class Popovics:
    """Popovics' curve (1973) in compression, with its initial slope at `modulus`.

    Tension is elastic up to `rupture`, and then falls to nothing at `softening` times that strain.
    """

    strength: float
    modulus: float
    rupture: float = 0
    softening: float = 5

    def __call__(self, strain: Array) -> Array:
        n = 1 + 0.0004 * self.strength
        x = np.maximum(-strain, 0) * (self.modulus * (n - 1) / (self.strength * n))
        elastic = self.modulus * strain
        tension = np.minimum(elastic, (self.softening * self.rupture - elastic) / (self.softening - 1))
        return np.maximum(tension, 0) - self.strength * n * x / (n - 1 + x**n)


@dataclass(frozen=True)
class RambergOsgood:
    """The explicit form of Ramberg and Osgood's curve."""

    strength: float
    modulus: float
    sharpness: float = 10

    def __call__(self, strain: Array) -> Array:
        elastic = self.modulus * strain
        rounded = (1 + np.abs(elastic / self.strength) ** self.sharpness) ** (-1 / self.sharpness)
        return elastic * rounded


@dataclass(frozen=True)
class Bilinear:
    """A material that is elastic up to its `strength`, and then perfectly plastic."""

    strength: float
    modulus: float

    def __call__(self, strain: Array) -> Array:
        return np.clip(self.modulus * strain, -self.strength, self.strength)
