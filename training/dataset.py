"""The sources as arrays, and varied batches drawn from them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

import labels
import lexicon
import name_lists
import words
from sources import PERSON, PLACE, Document, Source

WINDOW = 48
Ints = NDArray[np.int64]


@dataclass
class Types:
    """The distinct words of a source. Row 0 is the boundary of a passage."""

    pieces: Ints
    entries: Ints
    knowledge: NDArray[np.uint8]


@dataclass
class Stream:
    """A source's passages in a row. A token is a type, a shape, a lowered flag and a mask."""

    source: Source
    types: Types
    tokens: NDArray[np.int32]


@dataclass
class Batch:
    pieces: Ints
    entries: Ints
    knowledge: NDArray[np.uint8]
    shapes: Ints
    lowered: Ints
    masks: Ints


def types_of(keys: list[str], rows: dict[str, int], table: NDArray[np.uint8]) -> Types:
    has_entry = lexicon.has_entry(table)

    def known(key: str) -> bool:
        return has_entry[rows.get(key, 0)]

    found = np.array([[rows.get(k, 0) for k in (key, *words.parts_of(key, known))] for key in keys])
    brief = table[:, : lexicon.BRIEF]
    knowledge = np.hstack([table[found[:, 0]], brief[found[:, 1]], brief[found[:, 2]]])
    return Types(np.array([words.pieces_of(key) for key in keys]), found[:, 0], knowledge)


def stream_of(
    source: Source,
    texts: list[Document],
    counts: lexicon.Counts,
    rows: dict[str, int],
    others: NDArray[np.uint8],
) -> Stream:
    """`others` is the lexicon without the source's own family."""
    plain = others[:, lexicon.LOWER].astype(int) + others[:, lexicon.CAPITAL]
    is_common = ((plain > 200) & (others[:, lexicon.COLUMNS] > 60)).tolist()

    def common(key: str) -> bool:
        own = counts.get(key)
        return bool(is_common[rows.get(key, 0)] or (own and own[lexicon.LOWER] > 3 * sum(own[1:5])))

    def often_named(key: str) -> bool:
        own = counts.get(key, [0] * lexicon.COLUMNS)
        named = sum(own[lexicon.NAMED : lexicon.REGISTERED])
        return named > 0.3 * own[lexicon.CAPITAL]

    index = {"": 0}
    boundary = (0, words.BOUNDARY, 0, labels.OUTSIDE)
    tokens = [boundary]
    for document in texts:
        lower = {words.key_of(w) for p in document for w in p.words if w[0].islower()}
        for passage in document:
            masks = labels.allowed(passage, source, often_named, common)
            for word, mask in zip(passage.words, masks, strict=True):
                key = words.key_of(word)
                number = index.setdefault(key, len(index))
                tokens.append((number, words.shape_of(word), key in lower, mask))
            tokens.append(boundary)
    return Stream(source, types_of(list(index), rows, others), np.array(tokens, np.int32))


def swaps_of(
    lists: name_lists.Lists, rows: dict[str, int], table: NDArray[np.uint8]
) -> dict[int, Types]:
    """The names that may stand in for a word with each mask."""
    pools = {
        labels.begins(PERSON): lists.forenames + lists.surnames,
        labels.continues(PERSON): lists.surnames,
        labels.begins(PLACE): lists.towns,
    }
    return {m: types_of([words.key_of(n) for n in pool], rows, table) for m, pool in pools.items()}


def windows(stream: Stream, starts: Ints) -> Batch:
    tokens = stream.tokens[starts[:, None] + np.arange(WINDOW)].astype(np.int64)
    types, kind = stream.types, tokens[..., 0]
    shapes, lowered, masks = (tokens[..., column] for column in (1, 2, 3))
    return Batch(
        types.pieces[kind], types.entries[kind], types.knowledge[kind], shapes, lowered, masks
    )


def draw(streams: list[Stream], size: int, random: np.random.Generator) -> Batch:
    odds = np.array([len(stream.tokens) ** 0.5 * stream.source.weight for stream in streams])
    parts = [
        windows(stream, random.integers(len(stream.tokens) - WINDOW, size=share))
        for stream, share in zip(streams, random.multinomial(size, odds / odds.sum()), strict=True)
        if share
    ]
    return Batch(*(np.concatenate([vars(part)[name] for part in parts]) for name in vars(parts[0])))


def vary(batch: Batch, swaps: dict[int, Types], random: np.random.Generator) -> None:
    """Swaps names, hides what is known of words, and capitalises as erratic writers do."""

    def chance(odds: float) -> NDArray[np.bool_]:
        return random.random(batch.shapes.shape) < odds

    def in_some_windows(odds: float) -> NDArray[np.bool_]:
        return random.random((len(batch.shapes), 1)) < odds

    titled = batch.shapes == words.TITLE
    for mask, pool in swaps.items():
        chosen = titled & (batch.masks == mask) & chance(0.15)
        picks = random.integers(len(pool.entries), size=chosen.sum())
        batch.pieces[chosen] = pool.pieces[picks]
        batch.entries[chosen] = pool.entries[picks]
        batch.knowledge[chosen] = pool.knowledge[picks]
        batch.lowered[chosen] = 0
    rare = batch.knowledge[..., lexicon.COLUMNS] < 170
    unknown = rare & (chance(0.04) | in_some_windows(0.08) & chance(0.6))
    batch.knowledge[unknown, : lexicon.BRIEF] = 0
    batch.knowledge[unknown, lexicon.BRIEF : lexicon.WIDTH] = 128
    batch.entries[unknown | chance(0.1) | (titled & chance(0.3))] = 0
    lower = batch.shapes == words.LOWER
    raised = lower & in_some_windows(0.2) & chance(0.3) & (rare | chance(0.25))
    batch.shapes[raised] = words.TITLE
    batch.lowered[(raised & rare & chance(0.7)) | (titled & in_some_windows(0.25))] = 0
    flattened = titled & in_some_windows(0.04) & chance(0.6)
    batch.shapes[flattened] = words.LOWER
    batch.shapes[(lower | titled) & in_some_windows(0.02)] = words.UPPER
    batch.shapes[titled & (batch.masks & labels.OUTSIDE == 0) & chance(0.02)] = words.UPPER
    batch.lowered[batch.shapes == words.LOWER] = 1
