"""Trains the network that tells where glare, or something that lies on the page, hides a figure.

vision/classify/occlusion.cpp reads its output.
"""
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

import crops
from training import argument_parser, convolution, export, fit, residual

# As datasets/generator/occlusions.cpp writes it.
HEIGHT, WIDTH, CHANNELS, CELL = 96, 160, 7, 4
CLEAR, UNKNOWN, HIDDEN = range(3)
MAP = (HEIGHT // CELL, WIDTH // CELL)
RECORD = np.dtype([("planes", np.uint8, (HEIGHT, WIDTH, CHANNELS)), ("labels", np.uint8, MAP),
                   ("opaque", np.uint8, MAP)])
OUTPUTS = ["hidden", "opaque"]  # The second is only there to teach the first what to look for.
BATCH = 32
NEVER = -30.0


def make_network() -> nn.Sequential:
    last = nn.Conv2d(32, 4 * len(OUTPUTS), 1)
    nn.init.constant_(last.bias, -4)  # Most of a page is in view.
    return nn.Sequential(
        convolution(CHANNELS, 16, stride=2, size=4), residual(16),
        convolution(16, 24, stride=2), residual(24), residual(24),
        convolution(24, 32, stride=2), residual(32), residual(32, dilation=2), residual(32, dilation=4), residual(32),
        last,
    )


def varied(parts: list[Tensor], random: np.random.Generator) -> list[Tensor]:
    """In any pose, moved by a cell or none, and often in other colours."""
    axes = [axis for axis in (1, 2) if random.random() < 0.5]
    # The network's stride is two cells, so it sees a moved picture afresh.
    top, left = random.integers(2, size=2)
    parts = [part.flip(axes)[:, top * cell:(MAP[0] - 2 + top) * cell, left * cell:(MAP[1] - 2 + left) * cell]
             for part, cell in zip(parts, (CELL, 1, 1))]
    if random.random() < 0.25:
        parts = [part.transpose(1, 2) for part in parts]
    order = random.permutation(3).tolist()
    parts[0][:BATCH // 4] = parts[0][:BATCH // 4, :, :, [*order, *(3 + each for each in order), 6]]
    return [part.contiguous() for part in parts]


def tensors_of(records: Any, random: np.random.Generator | None = None) -> list[Tensor]:
    """The planes, the labels and the opaque cells; with `random`, varied, and with other contrast and exposure."""
    parts = [torch.from_numpy(records[name].copy()) for name in ("planes", "labels", "opaque")]
    gains = np.ones((len(records), 1, 1, CHANNELS), np.float32)
    if random is not None:
        parts = varied(parts, random)
        gains[..., :3] = random.uniform(0.75, 1.25, (len(records), 1, 1, 1))
        # Only half, since paper that is burnt out to white is a sign of glare.
        gains[::2, ..., 3:6] = random.uniform(0.75, 1, gains[::2, ..., :1].shape)
    planes = parts[0].float().mul_(torch.from_numpy(gains / 128))
    return [planes.permute(0, 3, 1, 2), parts[1], (parts[2] > 0).float()]


def highest(log_odds: Tensor, cells: Tensor) -> Tensor:
    return log_odds.masked_fill(~cells, NEVER).amax((1, 2))


def loss_of(network: nn.Module, planes: Tensor, labels: Tensor, opaque: Tensor) -> Tensor:
    hidden, found_opaque = functional.pixel_shuffle(network(planes).contiguous(), 2).unbind(1)
    entropy = functional.binary_cross_entropy_with_logits
    by_cell = entropy(hidden, (labels == HIDDEN).float(), (labels != UNKNOWN).float()) + entropy(found_opaque, opaque)
    # The reader goes by the highest cell, so one is enough where a figure is hidden, and none may be high elsewhere.
    has_hidden, is_clear = (labels == HIDDEN).flatten(1).any(1), (labels == CLEAR).flatten(1).all(1)
    missed = functional.softplus(-highest(hidden, labels != CLEAR)) * has_hidden
    false_alarms = functional.softplus(hidden.amax((1, 2))) * is_clear
    return 10 * by_cell + (missed + 2 * false_alarms).mean()


def report(network: nn.Module, records: Any) -> None:
    def peaks(part: Any) -> tuple[Tensor]:
        return (network(tensors_of(part)[0])[:, :4].amax((1, 2, 3)).sigmoid(),)

    (probability,) = crops.outputs_for(peaks, records)
    worst = crops.field(records, "labels").amax((1, 2))
    is_bare = crops.field(records, "opaque").amax((1, 2)) == 0
    for name, chosen in (("a figure hidden", worst == HIDDEN), ("something beside", (worst == CLEAR) & ~is_bare),
                         ("nothing on the page", (worst == CLEAR) & is_bare)):
        counts = ", ".join(f"{(probability[chosen] > limit).sum()} over {limit}" for limit in (0.3, 0.5, 0.7, 0.9))
        print(f"{name}: of {chosen.sum()}, {counts}")


def main() -> None:
    arguments = argument_parser(__doc__).parse_args()
    torch.manual_seed(1)
    files = [crops.read_records(path, RECORD) for path in arguments.samples]
    network = make_network()

    def batch_loss(random: np.random.Generator) -> Tensor:
        records = files[random.integers(len(files))]
        return loss_of(network, *tensors_of(records[random.integers(len(records), size=BATCH)], random))

    fit(network, batch_loss, arguments)
    report(network, crops.read_records(arguments.held_out, RECORD))
    export(network, {"planes": torch.zeros(1, CHANNELS, HEIGHT, WIDTH)}, {"maps": OUTPUTS}, arguments.output)


if __name__ == "__main__":
    main()
