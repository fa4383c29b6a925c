"""E. Lacruz and Á. Dena, "Coaxial transfer orbit between non-coplanar and non-coaxial elliptical orbits".

`model` is the paper's own ΔV(a_t, e_t), and `arc` the conic that does join the two orbits. Both have mu = 1.
`elements` has its orbits in exact numbers, and the `claims…` modules check the paper.
"""
