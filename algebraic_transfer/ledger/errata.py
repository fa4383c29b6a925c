"""The errata page, written from the ledger's results."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import get_args

from .claims import Claim, Result
from .evidence import Evidence, Verdict
from .papers import citation
from .verdicts import tally

_INTRODUCTION = """\
# Errata

<!-- Written by `algebraic-transfer verify --errata > docs/errata.md`. Do not edit. -->

Every claim of the [ledger](verify.md) that does not hold as printed, and then those that hold with a caveat.
A claim holds if a reasonable reading makes it true. Each statement is our paraphrase, so read it beside the
place that it names. "Printed" means as printed in the text that we checked. That was a transcription without
figures, so a misprint may not be the authors'.
"""


def errata_page(results: Sequence[Result], own_citation: str | None = None) -> str:
    """The page for the package's papers, or with `own_citation` that for a file of someone's own."""
    if own_citation is not None:
        return "\n\n".join(["# Errata", own_citation, tally(results) + ".", *_errata(results)]) + "\n"
    papers = {paper: list(group) for paper, group in groupby(results, lambda result: result.claim.paper)}
    verdicts = get_args(Verdict)
    rows = [["Paper", *verdicts], ["---"] * (len(verdicts) + 1)]
    for paper, found in papers.items():
        counts = Counter(result.evidence.verdict for result in found)
        rows.append([f"[{paper}](#{paper})", *(str(counts[verdict]) for verdict in verdicts)])
    blocks = [_INTRODUCTION.rstrip(), "\n".join(f"| {' | '.join(row)} |" for row in rows)]
    for paper, found in papers.items():
        blocks += [f"## {paper}", citation(paper), *_errata(found)]
    return "\n\n".join(blocks) + "\n"


def _errata(results: Sequence[Result]) -> list[str]:
    blocks = [_erratum(item, evidence) for item, evidence, _ in results if evidence.verdict != "holds"]
    qualified = [
        f"- `{item.id}`. {_statement(item)} **Caveat:** {_escaped(evidence.caveat)}"
        for item, evidence, _ in results
        if evidence.verdict == "holds" and evidence.caveat
    ]
    return [*blocks, "### Holds, with a caveat", "\n".join(qualified)] if qualified else blocks


def _erratum(item: Claim, evidence: Evidence) -> str:
    kind = "" if evidence.verdict == "unchecked" else f" ({evidence.kind})"
    blocks = [f"### {item.id}: {evidence.verdict}{kind}", _statement(item)]
    if evidence.printed:
        blocks.append(f"- Printed: `{evidence.printed}`\n- Derived: `{evidence.derived}`")
    blocks += [_escaped(evidence.detail), evidence.caveat and f"**Caveat:** {_escaped(evidence.caveat)}"]
    return "\n\n".join(filter(None, blocks))


def _statement(item: Claim) -> str:
    lead = f"{item.place}, in our words" if item.place else "In our words"
    return _escaped(f"{lead}: {item.statement}") if item.statement else item.place


def _escaped(text: str) -> str:
    return text.replace("*", r"\*")
