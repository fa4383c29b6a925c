"""Check each numbered equation, table and stated result of the papers, and print the verdicts.

  holds      the printed form equals the derived one, which is shown, with a caveat if it needs one
  corrected  it differs; both are shown, with numbers that tell them apart
  refuted    a counterexample is shown
  unchecked  the reason is shown

A file ending in .py holds claims of your own, made with algebraic_transfer.ledger. It is run as Python.
Exits 1 only if a verdict differs from the recorded one, or a check is broken.
"""

import argparse
import sys
from contextlib import redirect_stdout

from ..ledger.errata import errata_page
from ..ledger.papers import PAPERS
from ..ledger.verdicts import as_dict, entry, tally
from ..ledger.verification import selected
from .options import print_json


def configure(parser: argparse.ArgumentParser) -> None:
    choices = f"{', '.join(PAPERS)}, an id such as avendano/eq31, or a file such as my_paper.py"
    parser.add_argument("paper", nargs="?", metavar="PAPER", help=choices)
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print JSON instead of a table")
    form.add_argument("--errata", action="store_true", help="print the errata as a Markdown page")


def run(options: argparse.Namespace) -> int:
    results, out = [], sys.stdout
    # What a file or a check prints must not land in the JSON or the page.
    with redirect_stdout(sys.stderr), selected(options.paper) as chosen:
        width = max(len(item.id) for item in chosen.claims)
        for item in chosen.claims:
            results.append(item.run())
            if not (options.json or options.errata):
                print(entry(results[-1], width, alone=len(chosen.claims) == 1), file=out, flush=True)
    if options.json:
        print_json([as_dict(result) for result in results])
    elif options.errata:
        print(errata_page(results, chosen.citation), end="")
    else:
        print(f"\n{tally(results)}", flush=True)
    surprises = [result.surprise for result in results if result.surprise]
    for surprise in surprises:
        print(surprise, file=sys.stderr)
    return 1 if surprises else 0
