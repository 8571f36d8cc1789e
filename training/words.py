"""How a text becomes words. WordFeatures.java does the same, and a test compares the two."""

import re
import unicodedata
import zlib
from collections.abc import Callable
from functools import cache

PIECE_BUCKETS = 1 << 16
PIECES = 8
BOUNDARY, LOWER, TITLE, UPPER, INITIAL, MIXED, NUMBER, CASELESS, MARK = range(9)
SHAPES = 9
LEAST_PART = 4
LONGEST_ENDING = 3
LONGEST_COMPOUND = 60

TOKEN = re.compile(r"(?:[^\W_]|[\u0300-\u036f])+|\S")
ACCENT = re.compile(r"[\u0300-\u036f]")


@cache
def key_of(word: str) -> str:
    """The word without case and accents, and with all digits alike."""
    plain = ACCENT.sub("", unicodedata.normalize("NFD", word.lower()))
    return re.sub("[0-9]", "0", plain.replace("ß", "ss"))


def hash_of(text: str) -> int:
    return zlib.crc32(text.encode())


@cache
def shape_of(word: str) -> int:
    if word[0].isdigit():
        return NUMBER
    if not word[0].isalpha():
        return MARK
    if word[0].islower():
        return LOWER
    if not word[0].isupper():
        return CASELESS
    if len(word) == 1:
        return INITIAL
    capitals = sum(letter.isupper() for letter in word)
    return TITLE if capitals == 1 else UPPER if capitals == len(word) else MIXED


def is_capitalised(word: str) -> bool:
    return TITLE <= shape_of(word) <= MIXED


def pieces_of(key: str) -> list[int]:
    starts = [f"{n}<{key[:n]}" for n in (2, 3, 4)]
    ends = [f"{n}>{key[-n:]}" for n in (1, 2, 3, 4, 5)]
    return [hash_of(piece) % PIECE_BUCKETS for piece in starts + ends]


def parts_of(key: str, known: Callable[[str], bool]) -> tuple[str, str]:
    """The longest known start, for an inflected form, and the longest known end, for a compound."""
    shortest = max(LEAST_PART, len(key) - LONGEST_ENDING)
    stems = (key[:n] for n in range(len(key) - 1, shortest - 1, -1))
    heads = (key[n:] for n in range(max(3, len(key) - LONGEST_COMPOUND), len(key) - LEAST_PART + 1))
    return next(filter(known, stems), ""), next(filter(known, heads), "")
