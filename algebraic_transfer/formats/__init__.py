"""A module for each file format, and in common/ what they share.

`detect` tells the format from the content. A reader then yields a `Row` of named values for each record, and
common/ does the rest, so a new format is a `recognises`, a `rows` and a line in `detect`. TLE and MPC files
are large and rigid, and their readers fill `Columns` directly. `opm_writer` and `csv_cells` write files.
"""
