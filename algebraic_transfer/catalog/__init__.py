"""The orbits of a file, and the searches over them. `catalog` has the public class.

`reading` turns a file into a `listing`: its usable orbits, each under its own ID. `common_epoch` brings the
listings of several files to one date. `ranking` sorts a listing by the cost from one origin, and
`rendezvous_ranking` by the cost on given dates. `matrix` solves for every pair. All of them take one of the
`cost_models`, and skip what `lower_bounds` proves too expensive.
"""
