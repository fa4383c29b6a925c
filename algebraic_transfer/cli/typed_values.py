"""Split what is typed for an orbit into keys and values, and tell which kind of end it is."""

from typing import NamedTuple

from ..core.headings import OSCULATING, heading, headings
from ..core.vocabulary import SIZE_KEYS, WORDS
from ..errors import InputError, suggestion

ANGLE_KEYS, ASYMPTOTE_KEYS = ("i", "raan", "argp"), ("c3", "vinf", "dla", "rla")
_ELEMENTS = (*SIZE_KEYS, "e", *ANGLE_KEYS)
_KEYS = (*_ELEMENTS, "nu", "ma", "epoch", "frame", "body", "name")
_SPELLINGS = [*(x for key in _KEYS for x in (key, *WORDS[key].spellings.split())), *ASYMPTOTE_KEYS]


class Typed(NamedTuple):
    """A value as it was typed, and the unit in its key."""

    text: str
    unit: str = ""


def is_asymptote(spec: str) -> bool:
    return any(part.partition("=")[0].strip().lower() in ASYMPTOTE_KEYS for part in spec.split(","))


def is_set(spec: str) -> bool:
    if "=" not in spec or is_asymptote(spec):
        return False
    texts = [value.text.lower() for key, value in keys_and_values(spec).items() if key in _ELEMENTS]
    return any(text == "any" or ".." in text for text in texts)


def is_sun_synchronous(values: dict[str, Typed]) -> bool:
    return "i" in values and values["i"].text.lower() == "sso"


def values_of_one_orbit(spec: str) -> dict[str, Typed]:
    if is_asymptote(spec) or is_set(spec):
        kind = "a set of orbits" if is_set(spec) else "an asymptote"
        raise InputError(f"{spec!r} is {kind}, which only FROM and TO of the transfer command can be")
    return keys_and_values(spec)


def keys_and_values(spec: str) -> dict[str, Typed]:
    parts = [part.partition("=") for part in spec.split(",")]
    values = {}
    # Typed, H is no asteroid's magnitude.
    words = ["h" if word.strip() == "H" else word for word, _, _ in parts]
    for (word, equals, text), (key, unit, _, _) in zip(parts, headings(words), strict=True):
        if not equals:
            raise InputError(f"{word!r} in {spec!r} is not key=value, as in a=7000,e=0.01")
        if key in values or (not key and heading(word).key):
            raise InputError(f"{key or heading(word).key} is given twice in {spec!r}")
        if heading(word).kind == OSCULATING:
            raise InputError(f"typed elements are mean, so {word.strip()} cannot be typed: put it in a file")
        if key not in _KEYS:
            hint = suggestion(word, _SPELLINGS)
            raise InputError(f"unknown key {word.strip()!r} in {spec!r}{hint}: use {', '.join(_KEYS)}")
        values[key] = Typed(text.strip(), unit)
    return values
