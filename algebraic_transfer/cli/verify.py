"""Check each numbered equation, table and stated result of the papers, and print the verdicts.

  holds      the printed form equals the derived one
  corrected  it differs; both are shown, with numbers that tell them apart
  refuted    a counterexample is shown
  unchecked  the reason is shown

Exits 1 only if a verdict differs from the recorded one.
"""

import argparse
import sys
import textwrap
from collections import Counter
from typing import Any

from ..derivations.errata import errata_page
from ..derivations.evidence import Evidence
from ..derivations.ledger import PAPERS, Claim, claims
from ..numeric.compile import interpreted
from .report import print_json


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paper", nargs="?", metavar="PAPER", help=f"{', '.join(PAPERS)}, or an id such as avendano/eq31"
    )
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print JSON instead of a table")
    form.add_argument("--errata", action="store_true", help="print the errata as a Markdown page")


def run(options: argparse.Namespace) -> int:
    chosen = claims(options.paper)
    width = max(len(item.id) for item in chosen)
    as_table = not (options.json or options.errata)
    results = []
    with interpreted(False):
        for item in chosen:
            results.append((item, item.check()))
            if as_table:
                print(_entry(*results[-1], width), flush=True)
    if options.json:
        print_json([_as_dict(*result) for result in results])
    elif options.errata:
        print(errata_page(results), end="")
    else:
        tally = Counter(evidence.verdict for _, evidence in results)
        print(f"\n{len(results)} checked: " + ", ".join(f"{n} {name}" for name, n in tally.most_common()))
    changed = [(item, evidence) for item, evidence in results if evidence.verdict != item.recorded]
    for item, evidence in changed:
        print(f"{item.id} is recorded as {item.recorded}, but is now {evidence.verdict}", file=sys.stderr)
    return 1 if changed else 0


def _entry(item: Claim, evidence: Evidence, width: int) -> str:
    lines = [f"{item.id:{width}}  {evidence.verdict:9}  {evidence.kind:9}  {item.statement}"]
    if evidence.verdict != "holds":
        parts = {"printed: ": evidence.printed, "derived: ": evidence.derived, "": evidence.detail}
        lines += [
            textwrap.fill(label + text, 110, initial_indent=" " * 4, subsequent_indent=" " * 6)
            for label, text in parts.items()
            if text
        ]
    return "\n".join(lines)


def _as_dict(item: Claim, evidence: Evidence) -> dict[str, Any]:
    return {
        "id": item.id,
        "verdict": evidence.verdict,
        "recorded": item.recorded,
        "evidence": evidence.kind,
        "statement": item.statement,
        "detail": evidence.detail,
        "printed": evidence.printed,
        "derived": evidence.derived,
    }
