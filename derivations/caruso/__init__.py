"""A. Caruso, L. Niccolai, A. A. Quarta and G. Mengali, "Envelopes of spacecraft trajectories with a single
impulse" (2019), doi:10.1007/s42496-019-00026-1.

The initial orbit has p = 1 and mu = 1, so speeds are in units of √(mu/p). The impulse, of size w, is applied
at the true anomaly ν, and θ is the polar angle from the initial periapsis. `trajectories` derives the
curves, and the `claims…` modules check the paper.
"""
