"""Up to six burns that reach a drifting orbit in time, in J2's mean elements.

A `plan` is a row of coasts and burns for a `problem`. `flight` flies one and lists the `constraints` that it
has to meet, and `adjoint` gives their derivatives. A `descent` takes Gauss-Newton `step`s from one of the
`seeds`, and the `primer` says where to add a burn. All that is done on a relaxed plan, in which a burn's date
and its true anomaly are independent. `revolutions` then ties them together, which makes the plan exact.
`search` is the algorithm, `batch` runs it over arrays, and `tuning` has every empirical constant.

`cowell` integrates J2's full force, in which a plan is flown before it is written as an OPM.
"""
