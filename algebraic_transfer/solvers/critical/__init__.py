"""Every critical transfer of two burns, by algebra. Nothing here is shared with the search of `two_impulse`.

`transfers` puts the orbits into the form of the polynomial system, and builds a transfer from each real
solution. `results` holds them. `single_burns` finds where the orbits meet, which no smooth critical point shows.
"""
