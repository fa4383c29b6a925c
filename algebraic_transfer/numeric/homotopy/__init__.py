"""Solve polynomial equations by homotopy: change their parameters gradually, and follow each solution.

A system is held as a `program`, which is a table of operations, so one compiled `tracker` serves them all.
`continuation` carries a full set of start solutions to new parameters, and checks that none was lost.
`monodromy` finds such a set from a single solution, and `krawczyk` proves that its members exist. `descent`
follows real paths to minima instead, for a system whose full set is too large.
"""
