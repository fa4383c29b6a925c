"""What the readers share, in the order that data passes through it.

`source` opens and unpacks a file, and `text` decodes it. `table` finds the headers among lines of cells,
and `gmat` makes GMAT's plain. `rows` holds a record's named values, which `values`, `dates` and `identities`
read. `elements` makes a `Record` of a row, with `sgp4_sets` for those of SGP4, and `ignored` warns of columns
that it may have needed. `columns` holds the records as arrays.
"""
