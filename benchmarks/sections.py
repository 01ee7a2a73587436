"""The layered analysis against two section libraries. `python benchmarks/sections.py`."""

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, Steel
from sectionproperties.pre.geometry import CompoundGeometry, Geometry
from shapely import box
from structuralcodes.geometry import CompoundGeometry as Compound
from structuralcodes.geometry import SurfaceGeometry
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection
from timing import race, report

from deckcalc.mechanics.layers import Band, moment_curvature
from deckcalc.mechanics.materials import Bilinear, Popovics

CONCRETE, STEEL = Popovics(4900, 4.24e6), Bilinear(62_500, 29e6)
# A girder like DK 3, as rectangles that do not overlap: law, left, right, top, bottom.
PIECES = [
    (CONCRETE, -34, 34, 0, 2),
    (CONCRETE, -7.5, 7.5, 2, 13),
    (STEEL, -7.5, 7.5, 13, 13.4),
    (CONCRETE, -7.5, 7.5, 13.4, 15.75),
    (STEEL, -10, 10, 15.75, 16),
    (STEEL, -7.75, -7.5, 10, 15.75),
    (STEEL, 7.5, 7.75, 10, 15.75),
]
STRAINS = {
    CONCRETE: np.append(np.linspace(-0.003, 0, 25), 1),
    STEEL: np.array([-1, -62_500 / 29e6, 0, 62_500 / 29e6, 1]),
}


def by_concreteproperties() -> float:
    """The moment at crushing. This library takes compression as positive."""
    points = {law: (list(-strains[::-1]), list(-law(strains)[::-1])) for law, strains in STRAINS.items()}
    ultimate = profiles.ConcreteUltimateProfile(*points[CONCRETE], compressive_strength=4900)
    materials = {
        CONCRETE: Concrete("concrete", 1, profiles.ConcreteLinear(4.24e6), "grey", ultimate, 0),
        STEEL: Steel("steel", 1, profiles.SteelElasticPlastic(62_500, 29e6, 1), "black"),
    }
    pieces = [Geometry(box(x0, -y1, x1, -y0), materials[law]) for law, x0, x1, y0, y1 in PIECES]
    return ConcreteSection(CompoundGeometry(pieces)).ultimate_bending_capacity().m_xy


def main() -> None:
    """Capacity first, then speed over the same curvatures."""
    bands = [Band(law, (x1 - x0) * (y1 - y0), y0, y1) for law, x0, x1, y0, y1 in PIECES]
    curve = moment_curvature(bands)
    materials = {law: GenericMaterial(1, UserDefined(strains, law(strains))) for law, strains in STRAINS.items()}
    pieces = [SurfaceGeometry(box(x0, -y1, x1, -y0), materials[law]) for law, x0, x1, y0, y1 in PIECES]
    fibers = BeamSection(Compound(pieces), integrator="fiber").section_calculator
    others = {
        "concreteproperties": by_concreteproperties(),
        "structuralcodes": abs(fibers.calculate_bending_strength().m_y),
    }
    for name, moment in others.items():
        print(f"Moment at crushing against {name}: {100 * (curve.moment[-1] / moment - 1):+.2f} % (target within 1 %)")
    theirs, ours = race(
        lambda: fibers.calculate_moment_curvature(chi=-curve.curvature), lambda: moment_curvature(bands), rounds=5
    )
    report(f"structuralcodes' curve over ours, {len(curve.moment)} points", theirs, ours, ">= 10")


if __name__ == "__main__":
    main()
