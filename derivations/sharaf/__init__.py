"""M. A. Sharaf and A. S. Saad, "Analysis of transfer maneuvers from initial circular orbit to a final
circular or elliptic orbit" (2016).

The initial circle has radius 1 and mu = 1. The paper's α or R* is the radius of the second burn, and its
β or R is the other apsis of the orbit that follows. `costs` derives the burns and the critical ratios,
`split` adds a plane change, and the `claims…` modules check the paper.
"""
