"""What an unknown heading looks like, so that a column which may matter is not ignored in silence."""

import re

from .phrases import words_for
from .vocabulary import key_spelled

DATE, ID, ANOMALY, ELEMENT = "a date", "an ID", "an anomaly", "an element"

_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[^\W\d_]")
# These make a heading that of something else: a rate, an error, or another event or object than the orbit's.
_OTHER = re.compile(
    r"sig(ma)?|err(or)?|unc(ertainty)?|std|rms|tol|rate|dd?ot|drift|delta|diff|change|"
    r"launch(ed)?|creat\w+|discover\w+|decay(ed)?|reentry|depart\w*|arriv\w+|first|last|updated?|"
    r"modified|soln?|flight|transfer|duration|local|plane|rev|set|gp|file|model|country|site|status"
)
# The ID of an orbit's solution, a mass, and the magnitudes of a comet.
_FALSE_FRIENDS = re.compile(r"(?i)orbit.?id|.*kg\W*|m[12]")
_SIGNS = {
    ANOMALY: re.compile(r".*anom.*|(mean|true) ?lon\w*|arg\w* ?lat\w*|phase|l|u|m|mo|theta|lambda|θ|λ"),
    DATE: re.compile(r"t|tp|month|day|doy|.*(\bm?jd\b|\b(utcg?|tdb)\b|date\b|epoch|\btime|elapsed).*"),
    ID: re.compile(r".*\b(id|code|serial|designation)\b.*"),
    ELEMENT: re.compile(r"period|radius|varpi|ϖ|π|.*(axis|omega|ω).*"),
}
_ELEMENT_WORDS = {"periapsis", "apoapsis", "node", "semi", "eccentricity", "inclination", "altitude"}
_ELEMENT_KEYS = {"a", "e", "i", "raan", "argp", "rp", "ra", "hp", "ha"}


def likeness(text: str) -> str | None:
    """DATE, ID, ANOMALY or ELEMENT. Empty if it is plainly none of them, and None if that is unclear."""
    name = re.sub(r"[(\[].*", "", text[:100])
    words = [word.lower() for word in _WORD.findall(name) if word.lower() not in ("of", "the")]
    if any(map(_OTHER.fullmatch, words)) or _FALSE_FRIENDS.fullmatch(text[:100]):
        return ""
    for kind, sign in _SIGNS.items():
        if sign.fullmatch(" ".join(words)):
            return kind
    is_element = any(key_spelled(x)[0] in _ELEMENT_KEYS or _ELEMENT_WORDS & {*words_for(x)} for x in words)
    return ELEMENT if is_element else None
