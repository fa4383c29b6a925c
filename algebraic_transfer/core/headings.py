"""What the heading of a column, or a typed key, stands for: a key of the vocabulary, and a unit."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .epochs import DAY_COUNTS, TIME_SYSTEMS
from .phrases import key_of_phrase
from .vocabulary import ANGLE, ELEMENT_KEYS, LENGTH, UNITS, fixes_size, key_spelled

OSCULATING, MEAN = "osculating", "mean"

# The doubt of a heading that is told by its words. A whole phrase is surer than a doubtful spelling, such as
# `peri`. Elements that are called osculating or mean give way to any others.
_DOUBT_OF_PHRASE = 0.5
_DOUBT_OF_KIND = {OSCULATING: 100, MEAN: 101}

_OMEGAS = ("omega", "ω")
_ANOMALIES = {"nu", "ma"}
_BRACKETED = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]]")
_SUFFIXED = re.compile(rf"(.+?)(?: in |[ _,/]+)({'|'.join(UNITS).replace('/', '[/_]')})", re.IGNORECASE)
_JOINED = re.compile(r"(.+)(Km|Deg)")
_COUNT, _SYSTEM = "|".join(DAY_COUNTS), "|".join(TIME_SYSTEMS).lower()
_RECKONING = rf"({_SYSTEM})?({_COUNT}|cal|str|iso|gregorian)?({_SYSTEM})?"
_EPOCH = re.compile(rf"(?:epoch|datetime(?=jd|str)|(?=m?jd)|(?=\w+(?:gregorian|modjulian))){_RECKONING}")
_DATE = re.compile(rf"(?:({_SYSTEM})(?=date|time|epoch))?(.+?){_RECKONING}")
_JULIAN = re.compile(r"(mod(?:ified)?)?julian(?:da(?:te|y))?")
# "mean" is no kind of element in "mean anomaly" or "mean motion".
_KIND = re.compile(
    r"(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))"
    r"(?i:(osc(?:ulating|ul)?)|mean(?![\W_]*(?:anom|motion)))(?![a-z])[.,]? ?"
)


class Heading(NamedTuple):
    """What a heading says. An unknown one has no key. A date's unit is its day count and time system."""

    key: str
    unit: str
    spelling: str
    doubt: float = 0

    @property
    def is_inferred(self) -> bool:
        """Whether it was told by its words, and is no spelling of the vocabulary."""
        return self.doubt == _DOUBT_OF_PHRASE or bool(self.kind)

    @property
    def kind(self) -> str:
        """OSCULATING or MEAN, if it says which its element is."""
        return next((kind for kind, doubt in _DOUBT_OF_KIND.items() if doubt == self.doubt), "")


@lru_cache(maxsize=1024)
def heading(text: str) -> Heading:
    """The key "a" and the unit "km" for `a_km`, `A (km)`, `Semi-maj. axis [km]` or `osc. a (km)`."""
    name = unicodedata.normalize("NFKC", text[:100]).replace("\0", " ").strip()
    if kind := kind_in(name):
        rest = re.sub(r"[(\[]\s*[)\]]|[ ,_]+(?=[)\]])", "", _KIND.sub("", name, count=1))
        found = _unqualified(rest.strip(" _"))
        if found.key in ELEMENT_KEYS:
            return found._replace(doubt=_DOUBT_OF_KIND[kind])
        if found.key == "epoch":
            return found._replace(key="date", doubt=_DOUBT_OF_PHRASE)
    return _unqualified(name)


def kind_in(text: str) -> str:
    """OSCULATING or MEAN, if a text has such a word."""
    found = _KIND.search(text)
    return "" if not found else OSCULATING if found[1] else MEAN


def headings(texts: Sequence[str]) -> list[Heading]:
    """Headings that stand together, each read in the light of the others."""
    found = _without_spares([heading(text) for text in texts])
    spellings = [x.spelling for x in found]
    omegas = [n for n, spelling in enumerate(spellings) if spelling.lower() in _OMEGAS]
    if len(omegas) == 1:  # beside one of the two angles it is the other, whatever its case
        missing = {"raan", "argp"} - {x.key for n, x in enumerate(found) if n != omegas[0]}
        if len(missing) < 2:
            found[omegas[0]] = found[omegas[0]]._replace(key=missing.pop() if missing else "")
    if spellings.count("Q") == 1 and "".join(spellings).isupper():  # q, in a file of capitals
        found[spellings.index("Q")] = found[spellings.index("Q")]._replace(key="rp")
    least = {x.key: x.doubt for x in sorted(found, key=lambda x: -x.doubt)}
    return [x if x.doubt == least[x.key] else x._replace(key="") for x in found]


def _without_spares(found: list[Heading]) -> list[Heading]:
    """What surer headings give, be it a size, an anomaly or a state, no other may give in another way."""
    for doubt in (_DOUBT_OF_PHRASE, *_DOUBT_OF_KIND.values()):
        surer = {x.key for x in found if not x.is_inferred or x.doubt < doubt}
        given = _ANOMALIES if surer & _ANOMALIES else set()
        if surer >= {"x", "x_dot"}:
            given = set(ELEMENT_KEYS)
        elif fixes_size(surer):
            given = given | (set(ELEMENT_KEYS) - {"i", "raan", "argp", *_ANOMALIES})
        spare = given - surer if doubt == _DOUBT_OF_PHRASE else given | surer
        found = [Heading("", "", "") if x.doubt == doubt and x.key in spare else x for x in found]
    return found


def _unqualified(name: str) -> Heading:
    unit = ""
    if split := _BRACKETED.fullmatch(name) or _SUFFIXED.fullmatch(name):
        name, unit = split[1], split[2].strip().lower().replace("_", "/")
    found = _spelled(re.sub(r"[\W_]", "", name), unit)
    if found.key or not found.spelling[:1].isalpha():
        return found
    if not unit and (joined := _JOINED.fullmatch(name)):
        own = _unqualified(f"{joined[1]}_{joined[2]}")
        return own._replace(doubt=_DOUBT_OF_PHRASE) if own.key in ELEMENT_KEYS else found
    key, unit = _by_words(found.spelling.lower(), unit)
    return Heading(key, unit, found.spelling, _DOUBT_OF_PHRASE) if key else found


def _spelled(spelling: str, unit: str) -> Heading:
    plain = spelling.lower()
    if epoch := _EPOCH.fullmatch(plain):
        unit = " ".join(filter(None, [*epoch.groups(), unit]))
        return Heading("epoch", unit, spelling, not plain.startswith("epoch") or epoch[2] not in (None, "jd"))
    # Some letters mean one thing as capitals and another as small letters.
    if plain in _OMEGAS:
        return Heading("argp" if spelling == plain else "raan", unit, spelling, doubt=1)
    if plain == "m" and (unit in ANGLE or (spelling == "M" and not unit)):
        return Heading("ma", unit, spelling, doubt=1)
    if spelling == "Q":
        return Heading("ra", unit, spelling, doubt=1)
    if spelling == "H" and unit not in LENGTH:  # an asteroid's magnitude
        return Heading("", unit, spelling)
    key, doubt = key_spelled(plain)
    return Heading(key, unit, spelling, doubt)


def _by_words(plain: str, unit: str) -> tuple[str, str]:
    """The key and the unit. The words of a date may include its day count and its time system."""
    if julian := _JULIAN.fullmatch(plain):
        return "date", f"{'mjd' if julian[1] else 'jd'} {unit}"
    if date := _DATE.fullmatch(plain):
        before, stem, *after = date.groups()
        if (key := "tp" if stem == "tp" else key_of_phrase(stem)) in ("date", "tp"):
            return key, " ".join(filter(None, [before, *after, unit]))
    return key_of_phrase(plain, unit), unit
