"""Trains the network that finds figures and writing on a page by their centres.

vision/segment/detector.cpp reads its output, and mirrors the constants here.
"""
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from training import Residual, argument_parser, convolution, export, fit

CELL = 4
OFFSET_UNIT = 8
SIZE_UNIT = 24
HEATS = 2  # figures, writing
WINDOW = (128, 192)
BATCH = 16


class View(NamedTuple):
    pixels: Any  # height x width x 3
    boxes: Any  # centre x, centre y, width, height, heat


class Detector(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.near = nn.Sequential(convolution(3, 24, stride=4, size=6), convolution(24, 32, stride=2), Residual(32))
        self.far = nn.Sequential(
            convolution(32, 64, stride=2), Residual(64), Residual(64, dilation=2), Residual(64, dilation=3),
            convolution(64, 32, size=1), nn.Upsample(scale_factor=2),
        )
        last = nn.Conv2d(48, 4 * (HEATS + 4), 1)
        nn.init.constant_(last.bias[:4 * HEATS], -4)  # Nearly every cell is empty.
        self.head = nn.Sequential(convolution(32, 48), convolution(48, 48, size=1), last)

    def forward(self, view: Tensor) -> Tensor:
        near = self.near(view)
        return self.head(near + self.far(near))


def read_views(path: Path) -> list[View]:
    data, views, at = np.memmap(path, np.uint8, "r").view(np.ndarray), [], 0
    while at < len(data):
        height, width, count = map(int, data[at:at + 12].view(np.int32))
        boxes_at = at + 12 + height * width * 3
        end = boxes_at + 20 * count
        views.append(View(data[at + 12:boxes_at].reshape(height, width, 3),
                          data[boxes_at:end].copy().view(np.float32).reshape(count, 5)))
        at = end
    return views


def random_window(view: View, random: np.random.Generator) -> View:
    """A piece of the view, perhaps mirrored. Where the view is smaller, it is padded as the product pads it."""
    pixels, boxes = view.pixels, view.boxes.copy()
    for axis in (0, 1):
        if random.random() < 0.3:
            pixels = np.flip(pixels, axis)
            boxes[:, 1 - axis] = pixels.shape[axis] - boxes[:, 1 - axis]
    top, left = (random.integers(0, max(1, pixels.shape[axis] - WINDOW[axis] + 12)) for axis in (0, 1))
    piece = pixels[top:top + WINDOW[0], left:left + WINDOW[1]]
    window = np.zeros((*WINDOW, 3), np.uint8)
    window[:piece.shape[0], :piece.shape[1]] = piece
    boxes[:, :2] -= (left, top)
    return View(window, boxes)


def targets_of(boxes: Any) -> Any:
    """Planes: the two heats, the box of the nearest mark, that box's weight, and the weight of the heats."""
    planes = np.zeros((HEATS + 6, WINDOW[0] // CELL, WINDOW[1] // CELL), np.float32)
    planes[-1] = 1
    ys, xs = ((np.arange(length) + 0.5) * CELL for length in planes.shape[1:])
    for x, y, width, height, heat in boxes.tolist():
        seen_x = min(x + width / 2, WINDOW[1]) - max(x - width / 2, 0)
        seen_y = min(y + height / 2, WINDOW[0]) - max(y - height / 2, 0)
        if seen_x <= 0 or seen_y <= 0:
            continue
        if seen_x * seen_y < 0.8 * width * height:  # Too much is cut off to tell where its centre is.
            planes[-1][np.ix_(abs(ys - y) < height / 2 + 2, abs(xs - x) < width / 2 + 2)] = 0
            continue
        down = np.exp(-0.5 * ((ys - y) / max(2.2, 0.12 * height)) ** 2)
        across = np.exp(-0.5 * ((xs - x) / max(2.2, 0.12 * width)) ** 2)
        bell = np.outer(down / down.max(), across / across.max())
        rows, columns = np.nonzero((bell > 0.1) & (bell > planes[:HEATS].max(0)))
        np.maximum(planes[int(heat)], bell, out=planes[int(heat)])
        planes[HEATS, rows, columns] = x - xs[columns]
        planes[HEATS + 1, rows, columns] = y - ys[rows]
        planes[HEATS + 2, rows, columns] = max(width, 1)
        planes[HEATS + 3, rows, columns] = max(height, 1)
        planes[-2, rows, columns] = bell[rows, columns] / bell.sum() * (0.3 if heat else 1)
    return planes


def loss_of(output: Tensor, targets: Tensor) -> Tensor:
    maps = functional.pixel_shuffle(output.float().contiguous(), 2)
    logits, heats = maps[:, :HEATS], targets[:, :HEATS]
    # The quality focal loss: cells that are already nearly right count for little.
    misfit = functional.binary_cross_entropy_with_logits(logits, heats, reduction="none")
    heat_loss = (misfit * (logits.sigmoid() - heats).square() * targets[:, -1:]).sum()
    owned = targets[:, -2] > 0
    found, wanted = (planes[:, HEATS:HEATS + 4].permute(0, 2, 3, 1)[owned] for planes in (maps, targets))
    shift = found[:, :2] * OFFSET_UNIT - wanted[:, :2]
    growth = (found[:, 2:] - (wanted[:, 2:] / SIZE_UNIT).log()) * wanted[:, 2:].clamp(min=4) / 2
    edge_errors = ((shift + growth).abs() + (shift - growth).abs()).sum(1) / wanted[:, 2:].amax(1).clamp(min=12)
    return (heat_loss + 3 * (edge_errors * targets[:, -2][owned]).sum()) / (5 * BATCH)


def main() -> None:
    arguments = argument_parser(__doc__).parse_args()
    torch.manual_seed(1)
    views = [view for path in arguments.samples for view in read_views(path)]
    network = Detector()

    def batch_loss(random: np.random.Generator) -> Tensor:
        windows = [random_window(views[index], random) for index in random.integers(len(views), size=BATCH)]
        gains = random.uniform(0.7, 1.25, (BATCH, 1, 1, 1)) * random.uniform(0.93, 1.07, (BATCH, 1, 1, 3))
        pixels = np.stack([window.pixels for window in windows]) * (gains / 128).astype(np.float32)
        targets = np.stack([targets_of(window.boxes) for window in windows])
        inputs, wanted = torch.from_numpy(pixels).permute(0, 3, 1, 2), torch.from_numpy(targets)
        if random.random() < 0.25:  # A page on its side.
            inputs = inputs.transpose(2, 3).contiguous(memory_format=torch.channels_last)
            wanted = wanted.transpose(2, 3)[:, [0, 1, 3, 2, 5, 4, 6, 7]]
        return loss_of(network(inputs), wanted)

    fit(network, batch_loss, arguments)
    export(network, {"view": torch.zeros(1, 3, *WINDOW)}, arguments.output)


if __name__ == "__main__":
    main()
