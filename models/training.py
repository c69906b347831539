"""What the networks share: layers, the optimiser, a training loop that can be resumed, and the export."""
import argparse
import json
import time
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, Iterator

import numpy as np
import onnx
import torch
from onnx import numpy_helper
from torch import Tensor, nn
from torch.nn.utils.fusion import fuse_conv_bn_eval, fuse_linear_bn_eval

WARM_UP_SHARE = 0.02
DECAY_SHARE = 0.75  # The rate falls in a straight line over this last part of a run.
END_SHARE = 0.2  # Of a run, in which `fit` calls `near_end`.
SAVE_EVERY = 250
SETTLING_STEPS = 40  # For batch normalisation to learn the statistics of weights that it has not been trained with.
FILTER_NORM = 1.2  # About where weight decay holds a filter. Batch normalisation makes this the unit of the rate.
WARM_RATE_SHARE = 0.3  # Of the rates, for a network that starts from trained weights.
MUON_RATE, ADAM_RATE, WEIGHT_DECAY = 0.012, 3e-3, 0.04
# Faster where the processor has it, and many times as slow where it has not.
HAS_BFLOAT16 = "avx512_bf16" in Path("/proc/cpuinfo").read_text(encoding="utf-8")
NORMS = (nn.BatchNorm1d, nn.BatchNorm2d)

BatchLoss = Callable[[np.random.Generator], Tensor]


def convolution(inputs: int, outputs: int, stride: Any = 1, size: int = 3, dilation: int = 1) -> nn.Sequential:
    padding = dilation * ((size - int(np.min(stride)) + 1) // 2)
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, size, stride, padding, dilation, bias=False),
        nn.BatchNorm2d(outputs),
        nn.ReLU(inplace=True),
    )


def fully_connected(inputs: int, outputs: int) -> nn.Sequential:
    """OpenCV runs this several times as fast as the same sums written as a convolution with one output pixel."""
    return nn.Sequential(nn.Linear(inputs, outputs, bias=False), nn.BatchNorm1d(outputs), nn.ReLU(inplace=True))


def is_normalised(block: nn.Module) -> bool:
    return isinstance(block, nn.Sequential) and len(block) > 1 and isinstance(block[1], NORMS)


class Residual(nn.Module):
    def __init__(self, body: nn.Module) -> None:
        super().__init__()
        self.body = body

    def forward(self, x: Tensor) -> Tensor:
        return x + self.body(x)


def residual(width: int, dilation: int = 1) -> Residual:
    return Residual(convolution(width, width, dilation=dilation))


def backbone(inputs: int) -> list[nn.Module]:
    """Takes a crop to 96 channels at a sixteenth of its size."""
    return [
        convolution(inputs, 16, stride=2, size=4),
        convolution(16, 32, stride=2), residual(32),
        convolution(32, 64, stride=2), residual(64),
        convolution(64, 96, stride=2), residual(96),
    ]


def orthogonalised(matrix: Tensor) -> Tensor:
    """Brings every singular value near to one, by the Newton-Schulz iteration."""
    if len(matrix) > matrix.shape[1]:
        return orthogonalised(matrix.T).T
    matrix = (matrix / (matrix.norm() + 1e-7)).to(torch.bfloat16 if HAS_BFLOAT16 else torch.float)
    for _ in range(5):
        gram = matrix @ matrix.T
        matrix = torch.addmm(matrix, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), matrix, beta=3.4445)
    return matrix.float()


class Muon(torch.optim.Optimizer):
    """Momentum, with each layer's step orthogonalised. It suits layers that batch normalisation follows."""

    def __init__(self, weights: list[Tensor]) -> None:
        super().__init__(weights, {"lr": MUON_RATE})

    def step(self, closure: None = None) -> None:
        group = self.param_groups[0]
        for weight in group["params"]:
            momentum = self.state[weight].setdefault("momentum", torch.zeros_like(weight)).lerp_(weight.grad, 0.08)
            step = orthogonalised(weight.grad.lerp(momentum, 0.92).flatten(1))
            weight.data.mul_(1 - group["lr"] * WEIGHT_DECAY).sub_(step.reshape(weight.shape), alpha=group["lr"])


def argument_parser(description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("samples", type=Path, nargs="+", help="folders written by `shapelang-generate samples`")
    parser.add_argument("--held-out", type=Path, help="such a folder, by writers who are not trained on")
    parser.add_argument("-o", "--output", type=Path, required=True, help="the ONNX file; a .pt beside it resumes a run")
    parser.add_argument("--steps", type=int, required=True)
    parser.add_argument("--start-from", type=Path, help="an ONNX file of this network to go on from")
    parser.add_argument("--start-share", type=float, default=0.2, help="of those weights, in the last ones")
    return parser


def labels_in(folder: Path) -> dict[str, list[str]]:
    return dict(json.loads((folder / "labels.json").read_text(encoding="utf-8")))


def settle(network: nn.Module, batch_loss: BatchLoss) -> None:
    """Sets the statistics of batch normalisation to those of the present weights."""
    norms = [layer for layer in network.modules() if isinstance(layer, NORMS)]
    with torch.no_grad():
        for step in range(SETTLING_STEPS):
            for norm in norms:
                norm.momentum = 1 / (step + 1)
            batch_loss(np.random.default_rng(step))


def load_exported(network: nn.Module, path: Path, batch_loss: BatchLoss) -> None:
    """Undoes `export`. Each batch normalisation is set to pass on just what its merged layer gave."""
    graph = onnx.load(path).graph
    tensors = {each.name: torch.tensor(numpy_helper.to_array(each)) for each in graph.initializer}
    nodes = [node for node in graph.node if node.op_type in ("Conv", "Gemm")]
    blocks = {block[0]: block[1] for block in network.modules() if is_normalised(block)}
    inputs: dict[nn.Module, list[Tensor]] = {}  # In the order that the layers run, which is the file's.
    hooks = [layer.register_forward_hook(lambda layer, given, _: inputs.setdefault(layer, []).append(given[0]))
             for layer in network.modules() if isinstance(layer, (nn.Conv2d, nn.Linear))]
    with torch.no_grad():
        network.eval()
        batch_loss(np.random.default_rng(0))
        for layer in inputs:
            node = next(each for each in nodes if tensors[each.input[1]].shape == layer.weight.shape)
            nodes.remove(node)
            layer.weight.copy_(tensors[node.input[1]])
            blocks.get(layer, layer).bias.copy_(tensors[node.input[2]])
            inputs[layer].clear()
        for step in range(SETTLING_STEPS // 4):
            batch_loss(np.random.default_rng(step))
        for hook in hooks:
            hook.remove()
        for layer, norm in blocks.items():
            outputs = layer(torch.cat([each for each in inputs[layer] if each.shape == inputs[layer][0].shape]))
            channels = outputs.transpose(0, 1).flatten(1)
            norm.weight.copy_(channels.std(1))
            norm.bias.add_(channels.mean(1))
            layer.weight.movedim(0, -1).mul_(FILTER_NORM / (layer.weight.flatten(1).norm(dim=1) + 1e-6))


@contextmanager
def mixed_precision(network: nn.Module) -> Iterator[None]:
    """Runs the network in bfloat16, and leaves its augmentation and its loss in full precision."""
    rounded = torch.autocast("cpu", enabled=HAS_BFLOAT16)(network.forward)

    def forward(*inputs: Tensor) -> Any:
        outputs = rounded(*inputs)
        return tuple(each.float() for each in outputs) if isinstance(outputs, tuple) else outputs.float()

    network.forward = forward
    yield
    del network.forward


def fit(network: nn.Module, batch_loss: BatchLoss, arguments: argparse.Namespace,
        near_end: Callable[[], None] = lambda: None) -> None:
    """Trains from the last checkpoint, if there is one, and leaves the network ready for inference."""
    network.to(memory_format=torch.channels_last)
    if arguments.start_from:
        load_exported(network, arguments.start_from, batch_loss)
    torch.set_flush_denormal(True)
    start = [weight.detach().clone() for weight in network.train().parameters()]
    hidden = [block[0].weight for block in network.modules() if is_normalised(block)]
    others = [parameter for parameter in network.parameters() if all(parameter is not each for each in hidden)]
    optimisers = [Muon(hidden), torch.optim.AdamW(others, ADAM_RATE, betas=(0.9, 0.99), weight_decay=0.01)]
    parts: list[Any] = [network, *optimisers]
    checkpoint, done = arguments.output.with_suffix(".pt"), 0
    if checkpoint.exists():
        done, states = torch.load(checkpoint)
        for part, state in zip(parts, states):
            part.load_state_dict(state)
    started, losses = time.monotonic(), []
    for step in range(done + 1, arguments.steps + 1):
        share = step / arguments.steps
        scale = min(share / WARM_UP_SHARE, 1, (1.005 - share) / DECAY_SHARE)
        for optimiser, rate in zip(optimisers, (MUON_RATE, ADAM_RATE)):
            optimiser.param_groups[0]["lr"] = rate * scale * (WARM_RATE_SHARE if arguments.start_from else 1)
        if share > 1 - END_SHARE:
            near_end()
        with mixed_precision(network):
            loss = batch_loss(np.random.default_rng(step))
        network.zero_grad(set_to_none=True)
        loss.backward()
        for optimiser in optimisers:
            optimiser.step()
        losses.append(loss.item())
        if step % SAVE_EVERY == 0 or step == arguments.steps:
            seconds = time.monotonic() - started
            print(f"{checkpoint.stem} {step}: loss {np.mean(losses):.4f}, {seconds:.0f} s", flush=True)
            torch.save((step, [part.state_dict() for part in parts]), checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
            losses.clear()
    if arguments.start_from:
        # Two ends of one run err on different crops, and a mean of their weights errs less than either.
        for weight, earlier in zip(network.parameters(), start):
            weight.data.lerp_(earlier, arguments.start_share)
    settle(network, batch_loss)
    network.to(memory_format=torch.contiguous_format).eval()


def round_weights(network: nn.Module) -> None:
    """Half precision loses nothing that matters, and lets the site's compression halve the file."""
    for block in network.modules():
        # The exporter would merge these itself, and bring back the digits that were dropped.
        if is_normalised(block):
            fuse = fuse_linear_bn_eval if isinstance(block[0], nn.Linear) else fuse_conv_bn_eval
            block[0], block[1] = fuse(block[0], block[1]), nn.Identity()
    network.half().float()


def export(network: nn.Module, inputs: dict[str, Tensor], outputs: dict[str, list[str]], path: Path) -> None:
    """Each output's name lists its classes, which is the only text in an ONNX file that OpenCV can read back."""
    names = [" ".join([output, *classes]) for output, classes in outputs.items()]
    round_weights(network)
    # Opset 11 is the newest that OpenCV 4.6 reads in full.
    torch.onnx.export(network, tuple(inputs.values()), str(path.with_suffix(".part")), input_names=list(inputs),
                      output_names=names, opset_version=11)
    path.with_suffix(".part").replace(path)  # The generator may be reading this folder.
