"""The cured slab under uniform load: flexure, bond, shear, deflection and reinforcement."""
