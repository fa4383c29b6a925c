"""The errata page, written from the ledger's results."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import get_args

from .evidence import Evidence, Verdict
from .ledger import Claim, citation

_INTRODUCTION = """\
# Errata

<!-- Written by `algebraic-transfer verify --errata > docs/errata.md`. Do not edit. -->

Every claim of the [ledger](verify.md) that does not hold as printed. "Printed" means as printed in the
text that we checked. That was a transcription without figures, so a misprint may not be the authors'.
"""


def errata_page(results: Sequence[tuple[Claim, Evidence]]) -> str:
    papers = {paper: list(group) for paper, group in groupby(results, lambda result: result[0].paper)}
    verdicts = get_args(Verdict)
    rows = [["Paper", *verdicts], ["---"] * (len(verdicts) + 1)]
    for paper, found in papers.items():
        tally = Counter(evidence.verdict for _, evidence in found)
        rows.append([f"[{paper}](#{paper})", *(str(tally[verdict]) for verdict in verdicts)])
    blocks = [_INTRODUCTION.rstrip(), "\n".join(f"| {' | '.join(row)} |" for row in rows)]
    for paper, found in papers.items():
        blocks += [f"## {paper}", citation(paper)]
        blocks += [_erratum(item, evidence) for item, evidence in found if evidence.verdict != "holds"]
    return "\n\n".join(blocks) + "\n"


def _erratum(item: Claim, evidence: Evidence) -> str:
    kind = "" if evidence.verdict == "unchecked" else f" ({evidence.kind})"
    blocks = [f"### {item.id}: {evidence.verdict}{kind}", _escaped(item.statement)]
    if evidence.printed or evidence.derived:
        blocks.append(f"- Printed: `{evidence.printed}`\n- Derived: `{evidence.derived}`")
    return "\n\n".join([*blocks, _escaped(evidence.detail)])


def _escaped(text: str) -> str:
    return text.replace("*", r"\*")
