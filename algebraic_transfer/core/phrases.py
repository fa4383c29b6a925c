"""Headings that are not in the vocabulary's table, told by their words: `arg. periap.` or `Asteroid ID`.

Every word of a heading has to be known, and together they have to make a whole phrase. So `node rate` and
`longitude of perihelion` are no element, though each holds the name of one.
"""

from collections.abc import Iterator
from functools import cache

# Each word with its synonyms. One may be cut short anywhere after its point, so arg.ument is also "arg".
_WORDS = (
    "peri.apsis peri.apse peri.gee peri.helion peri.center peri.centre perifocus perilune periselene",
    "apo.apsis apo.apse apo.gee aph.elion apo.center apo.centre apofocus apolune aposelene",
    "arg.ument",
    "lon.gitude",
    "asc.ending",
    "nod.e",
    "right rt",
    "ascension asc",
    "ra",
    "semi",
    "maj.or",
    "ax.is",
    "ecc.entricity",
    "inc.lination",
    "anom.aly",
    "true",
    "mean",
    "rad.ius dist.ance",
    "alt.itude height",
    "pass.age",
    "t",
    "date time timestamp epoch utc",
    "osculation",
    "obj.ect sat.ellite spacecraft sc ast.eroid comet target",
    "debris neo nea rso",
    "cat.alogue catalog mpc",
    "norad satcat cospar",
    "international intl",
    "desig.nator desig.nation",
    "id ident.ifier",
    "num.ber no nr",
    "name",
    "orbit.al",
)
_FILLERS = ("of", "the", "at")

# The phrases of each key, by the first form of each word. The words may come in any order.
_PHRASES = {
    "a": "semi major axis, semi major, orbital semi major axis",
    "e": "eccentricity, orbital eccentricity",
    "i": "inclination, orbital inclination",
    "raan": "ascending node, longitude node, longitude ascending node, ra node, ra ascending node, "
    "right ascension node, right ascension ascending node",
    "argp": "argument periapsis",
    "rp": "periapsis radius",
    "ra": "apoapsis radius",
    "hp": "periapsis altitude",
    "ha": "apoapsis altitude",
    "nu": "true anomaly",
    "ma": "mean anomaly",
    "tp": "periapsis date, periapsis passage, periapsis passage date, t periapsis",
    "date": "date, date date, date date date, date osculation, orbital date",
    "identifier": "object id, object number, object designator, debris id, debris number, catalogue id, "
    "catalogue number, catalogue designator, object catalogue number, norad, norad id, norad number, "
    "norad catalogue id, norad catalogue number, international designator, international id, number, id, "
    "id number",
    "label": "object, object name, debris name",
}
# Alone, an apsis may be a radius, an altitude or an angle. In au it is a radius.
_IN_AU: dict[tuple[str, ...], str] = {("periapsis",): "rp", ("apoapsis",): "ra"}
_KEYS = {tuple(sorted(x.split())): key for key, phrases in _PHRASES.items() for x in phrases.split(",")}
_MOST_WORDS = 7  # as in "right ascension of the ascending node"


def key_of_phrase(plain: str, unit: str = "") -> str:
    """The key for a heading in small letters, without spaces or punctuation. Empty if it has none."""
    for words in _readings(plain, _MOST_WORDS):
        if key := _KEYS.get(tuple(sorted(words))) or (unit == "au" and _IN_AU.get(words)):
            return key
    return ""


def words_for(form: str) -> list[str]:
    """The words that this may be a synonym or an abbreviation of."""
    return _forms().get(form, [])


def _readings(plain: str, most: int) -> Iterator[tuple[str, ...]]:
    """Each way to read the letters as known words, since headings often run them together."""
    if not plain:
        yield ()
    for end in range(len(plain) if most else 0, 0, -1):
        for word in words_for(plain[:end]):
            yield from ((word, *rest) if word else rest for rest in _readings(plain[end:], most - 1))


@cache
def _forms() -> dict[str, list[str]]:
    forms = {filler: [""] for filler in _FILLERS}
    for synonyms in map(str.split, _WORDS):
        word = synonyms[0].replace(".", "")
        parts = [synonym.partition(".") for synonym in synonyms]
        for form in {stem + rest[:n] for stem, _, rest in parts for n in range(len(rest) + 1)}:
            forms.setdefault(form, []).append(word)
    return forms
