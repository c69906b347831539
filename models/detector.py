"""Trains the network that finds figures, writing and cancelled work by their centres, and marks the program's ink.

vision/segment/detector.cpp reads its output, and mirrors the constants here.
"""
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from training import argument_parser, convolution, export, fit, residual

CELL = 4
OFFSET_UNIT = 8
SIZE_UNIT = 24
MAPS = ["figure", "writing", "taken-back", "x", "y", "width", "height", "ink"]
HEATS, WRITING = 3, 1
BOX_WEIGHT, HEAT_WEIGHTS = HEATS + 4, slice(HEATS + 5, None)  # Among the planes of a target.
WINDOW = (128, 192)
BATCH = 16


class View(NamedTuple):
    pixels: Any  # height x width x 4: three colours, and 1 where the program's ink is
    boxes: Any  # centre x, centre y, width, height, heat


class Detector(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.near = nn.Sequential(convolution(3, 24, stride=4, size=6), convolution(24, 32, stride=2), residual(32))
        self.far = nn.Sequential(
            convolution(32, 64, stride=2), residual(64), residual(64, dilation=2), residual(64, dilation=3),
            convolution(64, 32, size=1), nn.Upsample(scale_factor=2),
        )
        last = nn.Conv2d(48, 4 * len(MAPS), 1)
        nn.init.constant_(last.bias[:4 * HEATS], -4)  # Nearly every cell is empty.
        self.head = nn.Sequential(convolution(32, 48), convolution(48, 48, size=1), last)

    def forward(self, view: Tensor) -> Tensor:
        near = self.near(view)
        return self.head(near + self.far(near))


def read_views(path: Path) -> list[View]:
    data, views, at = np.memmap(path, np.uint8, "r").view(np.ndarray), [], 0
    while at < len(data):
        height, width, count = map(int, data[at:at + 12].view(np.int32))
        boxes_at = at + 12 + height * width * 4
        end = boxes_at + 20 * count
        views.append(View(data[at + 12:boxes_at].reshape(height, width, 4),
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
    window = np.zeros((*WINDOW, 4), np.uint8)
    window[:piece.shape[0], :piece.shape[1]] = piece
    boxes[:, :2] -= (left, top)
    return View(window, boxes[(abs(2 * boxes[:, :2] - WINDOW[::-1]) < boxes[:, 2:4] + WINDOW[::-1]).all(1)])


def targets_of(boxes: Any) -> Any:
    """Planes: the heats, the box of the nearest mark, that box's weight, and the weight of each heat."""
    planes = np.zeros((2 * HEATS + 5, WINDOW[0] // CELL, WINDOW[1] // CELL), np.float32)
    planes[HEAT_WEIGHTS] = 1
    ys, xs = ((np.arange(length) + 0.5) * CELL for length in planes.shape[1:])
    for x, y, width, height, heat in boxes.tolist():
        seen_x = min(x + width / 2, WINDOW[1]) - max(x - width / 2, 0)
        seen_y = min(y + height / 2, WINDOW[0]) - max(y - height / 2, 0)
        if seen_x <= 0 or seen_y <= 0:
            continue
        if seen_x * seen_y < 0.8 * width * height:  # Too much is cut off to tell where its centre is.
            unknown = [WRITING] if heat == WRITING else list(range(HEATS))  # No part of a word is a figure.
            planes[HEAT_WEIGHTS][np.ix_(unknown, abs(ys - y) < height / 2 + 2, abs(xs - x) < width / 2 + 2)] = 0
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
        planes[BOX_WEIGHT, rows, columns] = bell[rows, columns] / bell.sum() * (1, 0.3, 0.6)[int(heat)]
    return planes


def loss_of(output: Tensor, targets: Tensor, ink: Tensor) -> Tensor:
    maps = functional.pixel_shuffle(output.contiguous(), 2)
    logits, heats = maps[:, :HEATS], targets[:, :HEATS]
    # The quality focal loss: cells that are already nearly right count for little.
    misfit = functional.binary_cross_entropy_with_logits(logits, heats, reduction="none")
    heat_loss = (misfit * (logits.sigmoid() - heats).square() * targets[:, HEAT_WEIGHTS]).sum()
    weights = targets[:, BOX_WEIGHT]
    owned = weights > 0
    found, wanted = (planes[:, HEATS:HEATS + 4].permute(0, 2, 3, 1)[owned] for planes in (maps, targets))
    shift = found[:, :2] * OFFSET_UNIT - wanted[:, :2]
    growth = (found[:, 2:] - (wanted[:, 2:] / SIZE_UNIT).log()) * wanted[:, 2:].clamp(min=4) / 2
    edge_errors = ((shift + growth).abs() + (shift - growth).abs()).sum(1) / wanted[:, 2:].amax(1).clamp(min=12)
    ink_loss = functional.binary_cross_entropy_with_logits(maps[:, -1:], ink, reduction="sum")
    return (heat_loss + 0.015 * ink_loss + 3 * (edge_errors * weights[owned]).sum()) / (5 * BATCH)


def main() -> None:
    arguments = argument_parser(__doc__).parse_args()
    torch.manual_seed(1)
    views = [view for folder in arguments.samples for view in read_views(folder / "detector.bin")]
    network = Detector()

    def batch_loss(random: np.random.Generator) -> Tensor:
        windows = [random_window(views[index], random) for index in random.integers(len(views), size=BATCH)]
        gains = random.uniform(0.7, 1.25, (BATCH, 1, 1, 1)) * random.uniform(0.93, 1.07, (BATCH, 3, 1, 1))
        pixels = torch.from_numpy(np.stack([window.pixels for window in windows])).permute(0, 3, 1, 2).contiguous()
        wanted = torch.from_numpy(np.stack([targets_of(window.boxes) for window in windows]))
        if random.random() < 0.2:  # A page on its side.
            pixels, wanted = pixels.transpose(2, 3), wanted.transpose(2, 3)[:, [0, 1, 2, 4, 3, 6, 5, 7, 8, 9, 10]]
        inputs = (pixels[:, :3] * torch.from_numpy(gains / 128).float()).contiguous(memory_format=torch.channels_last)
        # The cells along a stroke and beside it: where exactly it runs does not matter.
        ink = (functional.avg_pool2d(pixels[:, 3:].float(), 2 * CELL, CELL, CELL // 2) > 0).float()
        return loss_of(network(inputs), wanted, ink)

    fit(network, batch_loss, arguments)
    export(network, {"view": torch.zeros(1, 3, *WINDOW)}, {"maps": MAPS}, arguments.output)


if __name__ == "__main__":
    main()
