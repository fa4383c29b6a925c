"""Lacruz and Dena's own model, for reproducing their paper. It does not give transfers that can be flown.

The model prices a transfer orbit (a_t, e_t) without making it touch the initial or the final orbit, so its
ΔV can be below that of any real transfer, and even negative. `coaxial` gives the real ones. The misprints
that `algebraic-transfer verify lacruz` lists are corrected here.

`model` holds the paper's data and its ΔV with the level curves, and `level_fit` fits Eq. 15 to one of those.
"""

from .level_fit import Fit, fit
from .model import PAPER_FITS, PAPER_ORBITS, Model

__all__ = ["PAPER_FITS", "PAPER_ORBITS", "Fit", "Model", "fit"]
