"""What the networks share: layers, the optimiser, a training loop that can be resumed, and the export."""
import argparse
import json
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.utils.fusion import fuse_conv_bn_eval

WARM_UP_SHARE = 0.02
DECAY_SHARE = 0.75  # The rate falls in a straight line over this last part of a run.
SAVE_EVERY = 250
SETTLING_STEPS = 100  # For batch normalisation to learn the statistics of averaged weights.
MUON_RATE, ADAM_RATE, WEIGHT_DECAY = 0.012, 3e-3, 0.04

BatchLoss = Callable[[np.random.Generator], Tensor]


def convolution(inputs: int, outputs: int, stride: Any = 1, size: int = 3, dilation: int = 1) -> nn.Sequential:
    padding = dilation * ((size - int(np.min(stride)) + 1) // 2)
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, size, stride, padding, dilation, bias=False),
        nn.BatchNorm2d(outputs),
        nn.ReLU(inplace=True),
    )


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
    matrix = matrix / (matrix.norm() + 1e-7)
    for _ in range(5):
        gram = matrix @ matrix.T
        matrix = torch.addmm(matrix, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), matrix, beta=3.4445)
    return matrix


class Muon(torch.optim.Optimizer):
    """Momentum, with each layer's step orthogonalised. It suits convolutions that batch normalisation follows."""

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
    parser.add_argument("--pause-at", type=int, help="stop at this step, to go on later with other samples")
    parser.add_argument("--even", action="store_true", help="deal hard crops out no more often than easy ones")
    parser.add_argument("--average-with", type=Path, help="an earlier checkpoint of this run, to average the end with")
    return parser


def labels_in(folder: Path) -> dict[str, list[str]]:
    return dict(json.loads((folder / "labels.json").read_text(encoding="utf-8")))


def average(network: nn.Module, checkpoint: Path, batch_loss: BatchLoss) -> None:
    """Stochastic weight averaging: two ends of one run err on different crops, and their mean errs less than either."""
    _, (earlier, *_) = torch.load(checkpoint)
    with torch.no_grad():
        for name, weight in network.named_parameters():
            weight.lerp_(earlier[name], 0.5)
        for step in range(SETTLING_STEPS):
            batch_loss(np.random.default_rng(step))


def fit(network: nn.Module, batch_loss: BatchLoss, arguments: argparse.Namespace) -> None:
    """Trains from the last checkpoint, if there is one, and leaves the network ready for inference."""
    torch.set_flush_denormal(True)
    network.to(memory_format=torch.channels_last).train()
    hidden = [layer.weight for layer in network.modules() if isinstance(layer, nn.Conv2d) and layer.bias is None]
    others = [parameter for parameter in network.parameters() if all(parameter is not each for each in hidden)]
    optimisers = [Muon(hidden), torch.optim.AdamW(others, ADAM_RATE, betas=(0.9, 0.99), weight_decay=0.01)]
    parts: list[Any] = [network, *optimisers]
    checkpoint, done = arguments.output.with_suffix(".pt"), 0
    if checkpoint.exists():
        done, states = torch.load(checkpoint)
        for part, state in zip(parts, states):
            part.load_state_dict(state)
    last = arguments.pause_at or arguments.steps
    started, losses = time.monotonic(), []
    for step in range(done + 1, last + 1):
        share = step / arguments.steps
        for optimiser, rate in zip(optimisers, (MUON_RATE, ADAM_RATE)):
            optimiser.param_groups[0]["lr"] = rate * min(share / WARM_UP_SHARE, 1, (1.005 - share) / DECAY_SHARE)
        loss = batch_loss(np.random.default_rng(step))
        network.zero_grad(set_to_none=True)
        loss.backward()
        for optimiser in optimisers:
            optimiser.step()
        losses.append(loss.item())
        if step % SAVE_EVERY == 0 or step == last:
            seconds = time.monotonic() - started
            print(f"{checkpoint.stem} {step}: loss {np.mean(losses):.4f}, {seconds:.0f} s", flush=True)
            torch.save((step, [part.state_dict() for part in parts]), checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
            losses.clear()
    if arguments.pause_at:
        raise SystemExit
    if arguments.average_with:
        average(network, arguments.average_with, batch_loss)
    network.to(memory_format=torch.contiguous_format).eval()


def round_weights(network: nn.Module) -> None:
    """Half precision loses nothing that matters, and lets the site's compression halve the file."""
    for block in network.modules():
        # The exporter would merge these itself, and bring back the digits that were dropped.
        if isinstance(block, nn.Sequential) and len(block) > 1 and isinstance(block[1], nn.BatchNorm2d):
            block[0], block[1] = fuse_conv_bn_eval(block[0], block[1]), nn.Identity()
    network.half().float()


def export(network: nn.Module, inputs: dict[str, Tensor], outputs: dict[str, list[str]], path: Path) -> None:
    """Each output's name lists its classes, which is the only text in an ONNX file that OpenCV can read back."""
    names = [" ".join([output, *classes]) for output, classes in outputs.items()]
    round_weights(network)
    # Opset 11 is the newest that OpenCV 4.6 reads in full.
    torch.onnx.export(network, tuple(inputs.values()), str(path), input_names=list(inputs), output_names=names,
                      opset_version=11)
