"""Writes the network as an ONNX graph, and the lexicon's keys as the index into its table."""

from pathlib import Path

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor

import labels
import lexicon
import network
import words

FORMAT = 1


class _Graph:
    """Built by hand, so that the LSTM gets each passage's length and padding changes nothing."""

    def __init__(self) -> None:
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[TensorProto] = []

    def constant(self, value: NDArray[np.generic] | Tensor) -> str:
        array = value.detach().numpy() if isinstance(value, Tensor) else value
        self.constants.append(numpy_helper.from_array(array, f"c{len(self.constants)}"))
        return self.constants[-1].name

    def add(self, operator: str, *inputs: str, **attributes: int | str | list[int]) -> str:
        node = helper.make_node(operator, inputs, [f"n{len(self.nodes)}"])
        node.attribute.extend(helper.make_attribute(k, v) for k, v in attributes.items())
        self.nodes.append(node)
        return str(node.output[0])

    def numbers(self, table: NDArray[np.generic], indices: str) -> str:
        rows = self.add("Gather", self.constant(table), indices)
        return self.add("Cast", rows, to=TensorProto.FLOAT)

    def linear(self, value: str, weight: Tensor, bias: Tensor | None = None) -> str:
        product = self.add("MatMul", value, self.constant(weight.T.contiguous()))
        return product if bias is None else self.add("Add", product, self.constant(bias))


def _bytes(weight: Tensor) -> tuple[NDArray[np.int8], float]:
    step = float(weight.detach().abs().max()) / 127
    return np.rint(weight.detach().numpy() / step).astype(np.int8), step


def _gates(net: network.Network, name: str) -> NDArray[np.float32]:
    """Both directions, with the gates in ONNX's order instead of PyTorch's."""
    both = [getattr(net.context, name + end).detach().numpy() for end in ("", "_reverse")]
    return np.stack([np.concatenate([np.split(w, 4)[i] for i in (0, 3, 1, 2)]) for w in both])


def _model(net: network.Network, table: NDArray[np.uint8], known: NDArray[np.int32]) -> bytes:
    graph = _Graph()
    word_table, word_step = _bytes(net.words.weight)
    piece_table, piece_step = _bytes(net.pieces.weight)
    entry = graph.add("Gather", "entries", graph.constant(np.array(0)), axis=2)
    vocabulary = graph.add("Gather", graph.constant(known), entry)
    pieces = graph.numbers(piece_table, "pieces")
    brief = graph.numbers(np.ascontiguousarray(table[:, : lexicon.BRIEF]), "entries")
    parts = [
        graph.numbers(word_table, vocabulary),
        graph.add("ReduceSum", pieces, graph.constant(np.array([2])), keepdims=0),
        graph.add("Reshape", brief, graph.constant(np.array([0, 0, -1]))),
        graph.numbers(np.ascontiguousarray(table[:, lexicon.BRIEF :]), entry),
    ]
    # The scales and the centring of the inputs are folded into the first layer.
    size = network.EMBEDDING
    weight = net.read.weight.detach().clone()
    weight[:, :size] *= word_step
    weight[:, size : 2 * size] *= piece_step
    weight[:, 2 * size :] /= 64
    bias = net.read.bias - weight[:, 2 * size :] @ net.centre
    vector = range(2 * size + lexicon.BRIEF, 2 * size + lexicon.WIDTH)
    order = [column for column in range(weight.shape[1]) if column not in vector] + list(vector)
    read = graph.linear(graph.add("Concat", *parts, axis=2), weight[:, order], bias)
    shape = graph.add("Gather", graph.constant(net.shapes.weight), "shapes")
    word = graph.add("Relu", graph.add("Add", read, shape))
    states = graph.add(
        "LSTM",
        word,
        graph.constant(_gates(net, "weight_ih_l0")),
        graph.constant(_gates(net, "weight_hh_l0")),
        graph.constant(np.hstack([_gates(net, "bias_ih_l0"), _gates(net, "bias_hh_l0")])),
        graph.add("Cast", "lengths", to=TensorProto.INT32),
        direction="bidirectional",
        hidden_size=network.HIDDEN,
    )
    sides = [graph.add("Gather", states, graph.constant(np.array(d)), axis=1) for d in (0, 1)]
    mixed = graph.linear(graph.add("Concat", *sides, word, axis=2), net.mix.weight, net.mix.bias)
    logits = graph.linear(graph.add("Relu", mixed), net.decide.weight, net.decide.bias)
    graph.nodes.append(helper.make_node("Softmax", [logits], ["probabilities"]))
    return _serialised(graph)


def _serialised(graph: _Graph) -> bytes:
    grid: list[str | int] = ["word", "passage"]
    shapes: dict[str, list[str | int]] = {
        "entries": [*grid, 3],
        "pieces": [*grid, words.PIECES],
        "shapes": grid,
        "lengths": ["passage"],
    }
    inputs = [helper.make_tensor_value_info(n, TensorProto.INT64, s) for n, s in shapes.items()]
    output = helper.make_tensor_value_info(
        "probabilities", TensorProto.FLOAT, [*grid, labels.LABELS]
    )
    model = helper.make_model(
        helper.make_graph(graph.nodes, "names", inputs, [output], graph.constants),
        opset_imports=[helper.make_opsetid("", 17)],
        ir_version=8,
    )
    onnx.checker.check_model(model)
    serialised: bytes = model.SerializeToString()
    return serialised


def write(
    folder: Path,
    net: network.Network,
    rows: dict[str, int],
    table: NDArray[np.uint8],
    known: NDArray[np.int32],
) -> None:
    """`known` gives each row's word in the network's vocabulary. Rows that are alike become one."""
    wide = np.ascontiguousarray(np.hstack([table, known[:, None].view(np.uint8)]))
    _, first, merged = np.unique(
        wide.view(f"V{wide.shape[1]}").ravel(), return_index=True, return_inverse=True
    )
    # Row 0 stays the unknown word's.
    swap = np.arange(len(first))
    swap[[0, merged[0]]] = swap[[merged[0], 0]]
    first, merged = first[swap], swap[merged]
    has_entry = lexicon.has_entry(table)
    index = {words.hash_of(key): merged[row] for key, row in rows.items() if has_entry[row]}
    hashes = np.array(list(index), np.uint32).view(np.int32)
    order = hashes.argsort()
    head = np.array([FORMAT, len(index)])
    numbers = [head, hashes[order], np.array(list(index.values()))[order]]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "lexicon.bin").write_bytes(np.concatenate(numbers).astype(">i4").tobytes())
    (folder / "names.onnx").write_bytes(_model(net, table[first], known[first]))
