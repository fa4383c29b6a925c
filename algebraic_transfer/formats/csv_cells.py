"""Write text as a CSV cell that no spreadsheet runs as a formula, and read it back."""

import re

# What begins a formula at the start of a cell, or after a semicolon, at which some spreadsheets split
# whatever the quotes. Apostrophes that are there already get one more, so that one can always be taken off.
_FORMULA = r"""(?=['\s"]*[-=+@＝＋－＠])"""


def text_cell(text: str) -> str:
    """Text as a CSV cell. An apostrophe stops a spreadsheet from running it as a formula."""
    safe = re.sub(rf"(^|;){_FORMULA}", r"\1'", text)
    return '"' + safe.replace('"', '""') + '"' if re.search(r'[",;\n\r]', safe) else safe


def unguarded(cell: str) -> str:
    """A cell as it was before `text_cell` guarded it."""
    return re.sub(rf"(^|;)'{_FORMULA}", r"\1", cell)
