"""Every critical transfer of two burns, by algebra. Nothing here is shared with the search of `two_impulse`.

`transfers` puts the orbits into the form of the polynomial system, and builds a transfer from each real
solution. `results` holds them. `single_burns` adds those where the orbits meet, which are not smooth.
"""
