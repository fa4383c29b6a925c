"""What the readers share, in the order that data passes through it.

`source` opens and unpacks a file, and `text` decodes it. `table` finds the headers among lines of cells.
`rows` holds a record's named values, which `values` and `dates` read. `elements` makes a `Record` of a row,
with `sgp4_sets` for those of SGP4, and `columns` holds the records as arrays.
"""
