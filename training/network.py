"""A small BiLSTM. Nearly all that it knows lies in tables, which cost no arithmetic."""

import torch
from torch import Tensor, nn

import labels
import lexicon
import words

EMBEDDING = 40
WORD = 80
HIDDEN = 56
MIXED = 48
KNOWLEDGE = lexicon.WIDTH + 2 * lexicon.BRIEF


class Network(nn.Module):
    def __init__(self, vocabulary: int) -> None:
        super().__init__()
        self.words = nn.Embedding(vocabulary, EMBEDDING, sparse=True)
        self.pieces = nn.Embedding(words.PIECE_BUCKETS, EMBEDDING, sparse=True)
        self.shapes = nn.Embedding(2 * words.SHAPES, WORD)
        for table in (self.words, self.pieces, self.shapes):
            nn.init.normal_(table.weight, std=0.02)
        self.read = nn.Linear(2 * EMBEDDING + KNOWLEDGE, WORD)
        self.context = nn.LSTM(WORD, HIDDEN, batch_first=True, bidirectional=True)
        self.mix = nn.Linear(2 * HIDDEN + WORD, MIXED)
        self.decide = nn.Linear(MIXED, labels.LABELS)
        self.dropout = nn.Dropout(0.25)
        centre = torch.zeros(KNOWLEDGE)
        centre[lexicon.BRIEF : lexicon.WIDTH] = 128
        self.centre = nn.Buffer(centre)

    def forward(self, known: Tensor, pieces: Tensor, knowledge: Tensor, shapes: Tensor) -> Tensor:
        spelling = torch.cat([self.words(known), self.pieces(pieces).sum(-2)], -1)
        features = torch.cat([self.dropout(spelling), (knowledge - self.centre) / 64], -1)
        word = torch.relu(self.read(features) + self.shapes(shapes))
        context, _ = self.context(word)
        logits: Tensor = self.decide(torch.relu(self.mix(torch.cat([context, word], -1))))
        return logits


def loss(logits: Tensor, masks: Tensor) -> Tensor:
    """Minus the logarithm of the probability of all the labels that each word may have."""
    forbidden = (masks[..., None] >> torch.arange(labels.LABELS)) & 1 == 0
    return (logits.logsumexp(-1) - logits.masked_fill(forbidden, -1e4).logsumexp(-1)).mean()
