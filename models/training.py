"""What the two networks share: layers, the training loop and the export."""
import argparse
import math
import multiprocessing
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np
import torch
from torch import Tensor, nn

WARM_UP_SHARE = 0.03
REPORT_EVERY = 500

BatchLoss = Callable[[np.random.Generator], Tensor]


class RectifyBits(torch.autograd.Function):
    """A ReLU for bfloat16 whose backward pass works on the bits. PyTorch's own takes a seventh of a whole step."""

    @staticmethod
    def forward(context: Any, x: Tensor) -> Tensor:
        context.mark_dirty(x)
        context.save_for_backward(x.clamp_min_(0))
        return x

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> Tensor:
        passed = context.saved_tensors[0].view(torch.int16).clamp(max=1)
        return passed.mul_(gradient.view(torch.int16)).view(torch.bfloat16)


class Rectifier(nn.Module):
    def forward(self, x: Tensor) -> Tensor:
        return RectifyBits.apply(x) if x.dtype == torch.bfloat16 else x.relu()


def convolution(inputs: int, outputs: int, stride: int = 1, size: int = 3, dilation: int = 1) -> nn.Sequential:
    padding = dilation * ((size - stride + 1) // 2)
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, size, stride, padding, dilation, bias=False),
        nn.BatchNorm2d(outputs),
        Rectifier(),
    )


class Residual(nn.Module):
    def __init__(self, width: int, dilation: int = 1) -> None:
        super().__init__()
        self.body = convolution(width, width, dilation=dilation)

    def forward(self, x: Tensor) -> Tensor:
        return x + self.body(x)


def argument_parser(description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("samples", type=Path, nargs="+", help="files written by shapelang-generate")
    parser.add_argument("-o", "--output", type=Path, required=True, help="the ONNX file; a .pt is kept beside it")
    parser.add_argument("--steps", type=int, required=True)
    parser.add_argument("--rate", type=float, default=3e-3, help="the highest learning rate")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--start-from", type=Path, help="the .pt of an earlier run")
    return parser


def has_fast_bfloat16() -> bool:
    processor = Path("/proc/cpuinfo")
    return processor.exists() and "avx512_bf16" in processor.read_text()


def take_steps(network: nn.Module, batch_loss: BatchLoss, arguments: argparse.Namespace, counter: Any,
               seed: int) -> None:
    """AdamW on a cosine schedule. Workers share the weights and the step counter, and do not wait for each other."""
    torch.set_flush_denormal(True)
    random = np.random.default_rng([arguments.steps, seed])
    weights = [parameter for parameter in network.parameters() if parameter.dim() > 1]
    others = [parameter for parameter in network.parameters() if parameter.dim() <= 1]
    groups = [{"params": weights, "weight_decay": 0.03}, {"params": others, "weight_decay": 0.0}]
    optimiser = torch.optim.AdamW(groups, arguments.rate, betas=(0.9, 0.99))
    halved, started, losses = has_fast_bfloat16(), time.monotonic(), []
    while True:
        with counter.get_lock():
            step = counter.value = counter.value + 1
        if step > arguments.steps:
            return
        done = step / arguments.steps
        for group in optimiser.param_groups:
            group["lr"] = arguments.rate * min(done / WARM_UP_SHARE, 0.505 + 0.495 * math.cos(math.pi * done))
        with torch.autocast("cpu", enabled=halved):  # About three times as fast, where the processor has it.
            loss = batch_loss(random)
        optimiser.zero_grad(set_to_none=True)
        loss.backward()
        optimiser.step()
        losses.append(loss.item())
        if step % REPORT_EVERY == 0 or step == arguments.steps:
            print(f"step {step}: loss {np.mean(losses):.4f} after {time.monotonic() - started:.0f} s", flush=True)
            torch.save(network.state_dict(), arguments.output.with_suffix(".pt"))
            losses.clear()


def fit(network: nn.Module, batch_loss: BatchLoss, arguments: argparse.Namespace) -> None:
    """Trains, and leaves the network ready for inference."""
    if arguments.start_from:
        network.load_state_dict(torch.load(arguments.start_from))
    network.to(memory_format=torch.channels_last).train().share_memory()
    # Processes, because a second thread does not make convolutions this small any faster.
    context = multiprocessing.get_context("fork")
    counter = context.Value("i", 0)
    workers = [context.Process(target=take_steps, args=(network, batch_loss, arguments, counter, seed))
               for seed in range(arguments.workers)]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    if any(worker.exitcode for worker in workers):
        raise SystemExit("a training process failed")
    network.to(memory_format=torch.contiguous_format).eval()


def export(network: nn.Module, inputs: dict[str, Tensor], path: Path) -> None:
    # Opset 11 is the newest that OpenCV 4.6 reads in full.
    torch.onnx.export(network, tuple(inputs.values()), str(path), input_names=list(inputs), opset_version=11)
