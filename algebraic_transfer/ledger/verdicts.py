"""The results of checks, as text, as JSON and as a notebook's table."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from html import escape

from .claims import Result
from .evidence import Evidence

_PAGE_WIDTH = 110
# In a list of claims, a form that holds is cut to about two lines. Alone, it is shown whole.
_LONGEST_LISTED_FORM = 200
_FORMS = ("printed: ", "derived: ")


class Verdicts(Mapping[str, Evidence]):
    """The evidence for each claim, by its id. It prints as `verify` does, and is a table in a notebook.

    `ok` says whether every check ran and gave its recorded verdict.
    """

    def __init__(self, results: Iterable[Result]) -> None:
        self._results = {result.claim.id: result for result in results}

    def __getitem__(self, id: str) -> Evidence:
        return self._results[id].evidence

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    @property
    def ok(self) -> bool:
        return not any(result.surprise for result in self._results.values())

    def __repr__(self) -> str:
        width = max(map(len, self))
        entries = [entry(result, width, alone=len(self) == 1) for result in self._results.values()]
        return "\n".join([*entries, "", *self._closing()])

    def _repr_html_(self) -> str:
        def row(tag: str, *cells: str) -> str:
            style = "text-align:left;vertical-align:top"
            return "<tr>" + "".join(f'<{tag} style="{style}">{cell}</{tag}>' for cell in cells) + "</tr>"

        rows = [row("th", "Claim", "Verdict", "Evidence", "Statement")]
        for item, evidence, _ in self._results.values():
            remarks = [
                f"{label}<code>{escape(text)}</code>" if label in _FORMS else label + escape(text)
                for label, text in _remarks(evidence, alone=len(self) == 1).items()
            ]
            said = "<br>".join(filter(None, [escape(item.statement), *remarks]))
            rows.append(row("td", escape(item.id), f"<b>{evidence.verdict}</b>", evidence.kind, said))
        return f"<div><table>{''.join(rows)}</table><p>{'<br>'.join(map(escape, self._closing()))}</p></div>"

    def _closing(self) -> list[str]:
        results = self._results.values()
        return [
            tally(results),
            *(result.surprise for result in results if result.surprise and not result.broken),
        ]


def _remarks(evidence: Evidence, *, alone: bool) -> dict[str, str]:
    """What is shown under a statement, by its label."""
    derived, detail = evidence.derived, evidence.detail
    if evidence.verdict == "holds" and not alone:
        derived = textwrap.shorten(derived, _LONGEST_LISTED_FORM, placeholder=" ...")
    texts = {"printed: ": evidence.printed, "derived: ": derived, "": detail, "caveat: ": evidence.caveat}
    return {label: text for label, text in texts.items() if text}


def entry(result: Result, width: int, *, alone: bool) -> str:
    """One claim as text, with its id padded to this width."""
    item, evidence, _ = result
    lines = [f"{item.id:{width}}  {evidence.verdict:9}  {evidence.kind:9}  {item.statement}".rstrip()]
    lines += [
        textwrap.fill(label + text, _PAGE_WIDTH, initial_indent=" " * 4, subsequent_indent=" " * 6)
        for label, text in _remarks(evidence, alone=alone).items()
    ]
    return "\n".join(lines)


def tally(results: Iterable[Result]) -> str:
    counts = Counter(result.evidence.verdict for result in results)
    return f"{counts.total()} checked: " + ", ".join(f"{n} {name}" for name, n in counts.most_common())


def as_dict(result: Result) -> dict[str, str]:
    item, evidence, _ = result
    return {
        "id": item.id,
        "verdict": evidence.verdict,
        "recorded": item.recorded,
        "evidence": evidence.kind,
        "place": item.place,
        "statement": item.statement,
        "detail": evidence.detail,
        "caveat": evidence.caveat,
        "printed": evidence.printed,
        "derived": evidence.derived,
    }
