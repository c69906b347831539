"""What the networks that look at one mark share: their records, sampling and calibration."""
from pathlib import Path
from typing import Any, Callable

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

CHANNELS = 4
UNLABELLED = -1
ZERO = torch.tensor([0, 0, 128, 128.])


def record_type(height: int, width: int, channels: int = CHANNELS, **numbers: tuple[int, ...]) -> Any:
    """As datasets/generator/samples.cpp writes it."""
    labels = [(name, np.int8) for name in ("content", "pose", "shape", "color", "fill", "token", "length")]
    return np.dtype([*labels, ("spelling", np.int8, 5),
                     *((name, np.float32, shape) for name, shape in numbers.items()),
                     ("crop", np.uint8, (height, width, channels))])


def read_records(path: Path, record: Any) -> Any:
    return np.memmap(path, record, "r", shape=path.stat().st_size // record.itemsize)


def field(records: Any, name: str) -> Tensor:
    return torch.from_numpy(records[name].astype(np.int64 if records[name].dtype == np.int8 else np.float32))


def crops_of(records: Any) -> Tensor:
    # Whole rows at a time: arithmetic is slow over an innermost axis of four.
    pixels = torch.from_numpy(records["crop"].copy())
    rows = pixels.flatten(2).float().sub_(ZERO[:pixels.shape[3]].repeat(pixels.shape[2])).div_(128)
    return rows.view(pixels.shape).permute(0, 3, 1, 2)


def random_slips(count: int, spread: float, random: np.random.Generator, poses: Any = np.eye(2)) -> Tensor:
    """Affine maps from an augmented crop to its source: each its pose, and most of them a little off."""
    slips = random.normal(0, spread, (count, 2, 3)) * (random.random((count, 1, 1)) < 0.75)
    slips[:, :, :2] += poses
    return torch.from_numpy(slips).float()


def augmented(crops: Tensor, slips: Tensor, random: np.random.Generator, bend: float = 0) -> Tensor:
    """Each crop moved by its slip, perhaps smoothly bent, and darker or paler."""
    count, channels, height, width = crops.shape
    ys, xs = torch.meshgrid(*((2 * torch.arange(length) + 1) / length - 1 for length in (height, width)), indexing="ij")
    points = torch.stack([xs, ys, torch.ones_like(xs)], 2).view(-1, 3)
    grid = (points @ slips.transpose(1, 2)).view(count, height, width, 2)
    if bend:
        bends = random.normal(0, bend, (count, 2, 4, 5)) * random.random((count, 1, 1, 1)) * [[[height / width]], [[1]]]
        grid += functional.interpolate(torch.from_numpy(bends).float(), (height, width), mode="bilinear").movedim(1, 3)
    gains = torch.from_numpy(random.uniform(0.8, 1.2, (count, 2, 1, 1)).repeat(2, axis=1)[:, :channels]).float()
    moved = functional.grid_sample(crops, grid, padding_mode="border", align_corners=False).mul_(gains)
    return moved.contiguous(memory_format=torch.channels_last)


class HardExampleSampler:
    """Deals out the crops that were last got wrong, or are yet unseen, more often than the many easy ones."""

    def __init__(self, paths: list[Path], record: Any, least_priority: float = 0.12) -> None:
        self.least_priority = least_priority
        self.files = [read_records(path, record) for path in paths]
        self.starts = np.cumsum([0] + [len(file) for file in self.files])
        self.priorities = np.full(self.starts[-1], 0.7)

    def even_out(self) -> None:
        """Dwelling on hard crops, such as a ÷ with no dots to be seen, teaches doubt about a clear minus."""
        if self.least_priority < 1:
            self.least_priority = 1
            self.priorities[:] = 1

    def deal(self, count: int, random: np.random.Generator) -> tuple[Any, Any]:
        offered = random.integers(self.starts[-1], size=12 * count)
        weights = self.priorities[offered]
        chosen = random.choice(offered, count, replace=False, p=weights / weights.sum())
        files = np.searchsorted(self.starts, chosen, "right") - 1
        parts = [self.files[file][[index - self.starts[file]]] for index, file in zip(chosen, files)]
        return chosen, np.concatenate([part.view(np.uint8) for part in parts]).view(self.files[0].dtype)

    def note(self, chosen: Any, losses: Tensor) -> None:
        # A hopeless crop is more likely mislabelled or illegible than instructive.
        values = losses.detach().numpy()
        self.priorities[chosen] = np.where(values > 5, 0.2, np.clip(2 * values, self.least_priority, 1))


def cross_entropy(logits: Tensor, truth: Tensor) -> Tensor:
    # A little smoothing stops the few mislabelled drawings from dominating the late steps.
    return functional.cross_entropy(logits, truth, ignore_index=UNLABELLED, reduction="none", label_smoothing=0.001)


def outputs_for(run: Callable[[Any], Any], records: Any) -> list[Tensor]:
    with torch.no_grad():
        return [torch.cat(head) for head in zip(*(run(records[at:at + 128]) for at in range(0, len(records), 128)))]


def fit_temperature(layer: Any, loss_at: Callable[[float], Tensor]) -> float:
    """Divides a last layer's outputs by the temperature with the least loss."""
    temperature = min((step / 20 for step in range(12, 36)), key=lambda trial: float(loss_at(trial)))
    layer.weight.data /= temperature
    layer.bias.data /= temperature
    return temperature


def calibrate(name: str, layer: nn.Module, logits: Tensor, truth: Tensor) -> None:
    """Calibrates one output on unseen writers, and reports how it does on them."""
    logits, truth = logits[truth != UNLABELLED], truth[truth != UNLABELLED]
    temperature = fit_temperature(layer, lambda trial: functional.cross_entropy(logits / trial, truth))
    confidence, guess = (logits / temperature).softmax(1).max(1)
    print(f"{name}: {(guess == truth).float().mean():.2%} right of {len(truth)}, "
          f"mean confidence {confidence.mean():.2%}, temperature {temperature:.2f}")
