"""Results as people read them. A result holds only values and notes, and its text is written here.

`tables` lays out burns and orbits. `transfer` joins them into the text that the commands print, and `html`
into what a notebook shows. `assumptions` writes the sentence that says what a figure assumes.
"""
