"""Trains the built-in model in two stages, and writes each to the work folder. See README.md."""

import copy
import pickle
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

import dataset
import export
import labels
import lexicon
import name_lists
import network
import sources
import words

SEED = 1
BATCH = 64
TESTED = {"edgeworth", "poilus", "escher", "sturm", "koenigsfelden"}
"""The families that the first stage is scored on. Nothing is trained or tuned on them."""
DEVELOPMENT = {"auden", "tillich", "kongresse", "qhod"}
"""The families that the first stage is calibrated on."""
T = TypeVar("T")


@dataclass
class Stage:
    name: str
    left_out: set[str]
    steps: int
    rate: float


STAGES = [Stage("held-out", TESTED | DEVELOPMENT, 12000, 4e-3), Stage("shipped", set(), 5000, 2e-3)]


def cached(file: Path, make: Callable[[], T]) -> T:
    """Lets a stopped run go on. The file is one that this program wrote."""
    if not file.exists():
        file.with_suffix(".part").write_bytes(pickle.dumps(make()))
        file.with_suffix(".part").rename(file)
    value: T = pickle.loads(file.read_bytes())
    return value


@dataclass
class Corpus:
    work: Path
    lists: name_lists.Lists
    lexicon: lexicon.Lexicon
    known: NDArray[np.int32]
    """Each lexicon row's word in the network's vocabulary; 0 for most."""

    def streams(self, wanted: set[str], trained: set[str]) -> list[dataset.Stream]:
        streams = []
        for source in (source for source in sources.SOURCES if source.family in wanted):
            texts, counts = texts_of(source, self.work, self.lists)
            others = self.lexicon.table(trained - {source.family})
            streams.append(dataset.stream_of(source, texts, counts, self.lexicon.rows, others))
        return streams

    def logits(self, net: network.Network, batch: dataset.Batch) -> Tensor:
        shapes = batch.shapes + words.SHAPES * batch.lowered
        inputs = (self.known[batch.entries], batch.pieces, batch.knowledge, shapes)
        logits: Tensor = net(*map(torch.from_numpy, inputs))
        return logits.float()


def texts_of(
    source: sources.Source, work: Path, lists: name_lists.Lists
) -> tuple[list[sources.Document], lexicon.Counts]:
    def read() -> tuple[list[sources.Document], lexicon.Counts]:
        texts = sources.read(source, work, lists)
        return texts, lexicon.count(source, texts, sources.register(source, work))

    return cached(work / "cache" / f"{source.name}.pickle", read)


def load(work: Path) -> Corpus:
    lists = cached(work / "cache/lists.pickle", lambda: name_lists.read(work / "lists"))
    counts = [(source, texts_of(source, work, lists)[1]) for source in sources.SOURCES]
    whole = lexicon.build(counts, lists)
    # Only a word that several families use gets a vector of its own: any edition may use it.
    uses = {(s.family, key) for s, own in counts for key, n in own.items() if sum(n[:5]) > 1}
    spread = Counter(key for family, key in uses if family not in STAGES[0].left_out)
    vocabulary = sorted(key for key, families in spread.items() if families >= 3)
    known = np.zeros(len(whole.listed), np.int32)
    known[[whole.rows[key] for key in vocabulary]] = np.arange(1, len(vocabulary) + 1)
    return Corpus(work, lists, whole, known)


def train(net: network.Network, corpus: Corpus, stage: Stage, trained: set[str]) -> None:
    cache = corpus.work / "cache" / stage.name
    streams = cached(cache.with_suffix(".pickle"), lambda: corpus.streams(trained, trained))
    swaps = dataset.swaps_of(corpus.lists, corpus.lexicon.rows, corpus.lexicon.table(trained))
    tables = [net.words.weight, net.pieces.weight]
    dense = [weight for weight in net.parameters() if all(weight is not t for t in tables)]
    optimisers = [torch.optim.SparseAdam(tables), torch.optim.AdamW(dense, weight_decay=0.05)]
    checkpoint, done, recent = cache.with_suffix(".pt"), 0, 0.0
    if checkpoint.exists():
        done, *states = torch.load(checkpoint)
        net.load_state_dict(states[0])
        for optimiser, state in zip(optimisers, states[1:], strict=True):
            optimiser.load_state_dict(state)
    net.train()
    for step in range(done + 1, stage.steps + 1):
        random = np.random.default_rng([SEED, STAGES.index(stage), step])
        torch.manual_seed(random.integers(1 << 31))
        batch = dataset.draw(streams, BATCH, random)
        dataset.vary(batch, swaps, random)
        # Without the processor's support, the LSTM fails in bfloat16.
        halves = torch.ops.mkldnn._is_mkldnn_bf16_supported()
        with torch.autocast("cpu", torch.bfloat16, enabled=halves):
            logits = corpus.logits(net, batch)
        loss = network.loss(logits, torch.from_numpy(batch.masks))
        net.zero_grad()
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(dense, 1.0)
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = stage.rate * min(
                step / 100, 1.02 - step / stage.steps
            )
            optimiser.step()
        recent += loss.item() / 250
        if step % 250 == 0:
            print(f"{stage.name}, step {step}: loss {recent:.4f}", flush=True)
            recent = 0.0
            states = [net.state_dict(), *(optimiser.state_dict() for optimiser in optimisers)]
            torch.save([step, *states], checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").rename(checkpoint)


def calibration(net: network.Network, corpus: Corpus, trained: set[str]) -> tuple[float, float]:
    """The temperature, and the bias for "no name", that suit unseen editions best."""
    file = corpus.work / "cache/development.pickle"
    streams = cached(file, lambda: corpus.streams(DEVELOPMENT, trained))
    batch = dataset.draw(streams, 3000, np.random.default_rng(SEED))
    with torch.no_grad():
        logits = corpus.logits(net.eval(), batch)
    masks, outside = torch.from_numpy(batch.masks), torch.eye(labels.LABELS)[0]
    grid = [(t / 10, b / 4) for t in range(8, 18) for b in range(-6, 7)]
    losses = {(t, b): network.loss(logits / t + b * outside, masks).item() for t, b in grid}
    best = min(losses, key=losses.__getitem__)
    print(f"development loss {losses[best]:.4f} at temperature {best[0]}, bias {best[1]}")
    return best


def main(work: Path) -> None:
    torch.set_num_threads(1)
    torch.manual_seed(SEED)
    (work / "cache").mkdir(exist_ok=True)
    corpus = cached(work / "cache/corpus.pickle", lambda: load(work))
    net = network.Network(int(corpus.known.max()) + 1)
    for stage in STAGES:
        trained = {source.family for source in sources.SOURCES} - stage.left_out
        train(net, corpus, stage, trained)
        if stage.left_out:
            temperature, bias = calibration(net, corpus, trained)
        calibrated = copy.deepcopy(net).requires_grad_(False)
        calibrated.decide.weight.div_(temperature)
        calibrated.decide.bias.div_(temperature)[0].add_(bias)
        table = corpus.lexicon.table(trained)
        export.write(work / stage.name, calibrated, corpus.lexicon.rows, table, corpus.known)
        print(f"wrote {work / stage.name}", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
