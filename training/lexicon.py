"""What is known of a word before its sentence is seen.

A source is trained with a lexicon that leaves its own family out. So the network meets unknown and
misleading words as often as it will in a new edition, and learns how far to trust the lexicon.
"""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

import name_lists
from sources import ORG, Document, Source
from words import LOWER as LOWER_SHAPE
from words import TOKEN, is_capitalised, key_of, shape_of

LOWER, CAPITAL, NAMED, REGISTERED = 0, 1, 2, 5
"""Columns: untagged in lower case; untagged with a capital; then three kinds, twice."""
COLUMNS = 8
BRIEF = COLUMNS + 1 + name_lists.FLAGS
WIDTH = BRIEF + name_lists.DIMENSIONS
Counts = dict[str, list[int]]


def count(source: Source, texts: list[Document], register: list[tuple[int, str]]) -> Counts:
    counts: Counts = defaultdict(lambda: [0] * COLUMNS)
    for passage in (passage for document in texts for passage in document):
        kinds = {at: name.kind for name in passage.names for at in range(name.start, name.end)}
        for at, word in enumerate(passage.words):
            kind = kinds.get(at)
            if not is_capitalised(word):
                counts[key_of(word)][LOWER] += kind is None or shape_of(word) == LOWER_SHAPE
            elif kind is not None and kind <= ORG:
                counts[key_of(word)][NAMED + kind] += 1
            elif kind is None and at and passage.words[at - 1] not in ".!?":
                counts[key_of(word)][CAPITAL] += not source.patchy
    for kind, name in register:
        for word in filter(is_capitalised, TOKEN.findall(name)):
            counts[key_of(word)][REGISTERED + kind] += 1
    return dict(counts)


@dataclass
class Lexicon:
    """A row for each key; row 0 is the unknown word's."""

    rows: dict[str, int]
    evidence: dict[str, tuple[NDArray[np.int64], NDArray[np.float32]]]
    listed: NDArray[np.uint8]

    def table(self, families: set[str]) -> NDArray[np.uint8]:
        """The features that these families and the lists give, a byte each."""
        total = np.zeros((len(self.listed), COLUMNS), np.float32)
        for family in sorted(families):
            rows, values = self.evidence[family]
            total[rows] += values
        seen = total[:, :REGISTERED].sum(1, keepdims=True)
        shares = total[:, :REGISTERED] / (seen + 0.3)
        amounts = np.log1p(np.hstack([total[:, REGISTERED:], seen])) / 4
        # Sixteen steps are enough, and let many words share a row in the file.
        steps = np.rint(np.clip(np.hstack([shares, amounts]), 0, 1) * 15) * 17
        return np.hstack([steps.astype(np.uint8), self.listed])


def has_entry(table: NDArray[np.uint8]) -> list[bool]:
    """For each row, whether anything is known of its word."""
    return [bool(known) for known in np.count_nonzero(table[:, :BRIEF], axis=1)]


def build(counts: list[tuple[Source, Counts]], lists: name_lists.Lists) -> Lexicon:
    by_family: dict[str, dict[str, NDArray[np.float32]]] = defaultdict(dict)
    for source, words in counts:
        known = by_family[source.family]
        values = np.array(list(words.values()), np.float32)
        for key, row in zip(words, values, strict=True):
            known[key] = known[key] + row if key in known else row
    keys = sorted({key for words in by_family.values() for key in words} | set(lists.flags))
    rows = {key: row for row, key in enumerate(keys, 1)}
    evidence = {}
    for family, known in by_family.items():
        values = np.array(list(known.values()))
        # A word's uses in one family count as their logarithm, so that no one family decides.
        seen = values[:, :REGISTERED].sum(1, keepdims=True)
        values[:, :REGISTERED] *= np.log1p(seen) / np.maximum(seen, 1)
        values[:, REGISTERED:] = np.log1p(values[:, REGISTERED:])
        evidence[family] = (np.array([rows[key] for key in known]), values)
    listed = np.zeros((len(keys) + 1, name_lists.FLAGS + name_lists.DIMENSIONS), np.float32)
    listed[:, name_lists.FLAGS :] = 0.5
    listed[[rows[key] for key in lists.flags], : name_lists.FLAGS] = list(lists.flags.values())
    listed[[rows[key] for key in lists.vectors], name_lists.FLAGS :] = list(lists.vectors.values())
    return Lexicon(rows, evidence, np.rint(listed * 255).astype(np.uint8))
