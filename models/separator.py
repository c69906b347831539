"""Trains the U-Net that tells which of a figure's ink is its inscription.

vision/classify/separator.cpp reads its output.
"""
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

import crops
from training import argument_parser, convolution, export, fit, residual

SIDE = 64
# As datasets/generator/separation.cpp writes it.
RECORD = np.dtype([("crop", np.uint8, (SIDE, SIDE, crops.CHANNELS)), ("mask", np.uint8, (SIDE, SIDE))])
FULL_INK, UNKNOWN_INK = 254, 255
BATCH = 32


class Separator(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.fine = convolution(crops.CHANNELS, 16, stride=2, size=4)
        self.middle = nn.Sequential(convolution(16, 32, stride=2), residual(32))
        self.coarse = nn.Sequential(
            convolution(32, 64, stride=2), residual(64), residual(64, dilation=2), residual(64),
            convolution(64, 32, size=1), nn.Upsample(scale_factor=2),
        )
        self.rising = nn.Sequential(convolution(32, 32), convolution(32, 16, size=1), nn.Upsample(scale_factor=2))
        last = nn.Conv2d(16, 4, 1)
        nn.init.constant_(last.bias, -3)  # Most pixels are bare.
        self.head = nn.Sequential(convolution(16, 16), last)

    def forward(self, crop: Tensor) -> Tensor:
        fine = self.fine(crop)
        middle = self.middle(fine)
        return self.head(fine + self.rising(middle + self.coarse(middle)))


def overlap_and_entropy(network: Separator, records: Any) -> tuple[Tensor, Tensor]:
    """For each crop, the Dice coefficient, which lets a dash count as much as a word, and the mean cross-entropy."""
    logits = network(crops.crops_of(records)).contiguous().flatten(1)
    mask = functional.pixel_unshuffle(crops.field(records, "mask")[:, None], 2).flatten(1)
    known = mask != UNKNOWN_INK
    found, wanted = logits.sigmoid() * known, mask * known / FULL_INK
    overlap = (2 * (found * wanted).sum(1) + 1) / (found.square().sum(1) + wanted.square().sum(1) + 1)
    return overlap, functional.binary_cross_entropy_with_logits(logits, wanted, known, reduction="none").mean(1)


def main() -> None:
    arguments = argument_parser(__doc__).parse_args()
    torch.manual_seed(1)
    sampler = crops.HardExampleSampler([path / "separator.bin" for path in arguments.samples], RECORD)
    network = Separator()

    def batch_loss(random: np.random.Generator) -> Tensor:
        chosen, records = sampler.deal(BATCH, random)
        overlap, entropy = overlap_and_entropy(network, records)
        sampler.note(chosen, 2 * (1 - overlap))
        return (1 - overlap + 10 * entropy).mean()

    fit(network, batch_loss, arguments)
    held_out = crops.read_records(arguments.held_out / "separator.bin", RECORD)
    overlap, _ = crops.outputs_for(lambda part: overlap_and_entropy(network, part), held_out)
    print(f"mask: mean Dice coefficient {overlap.mean():.3f} on {len(overlap)}, {(overlap < 0.8).sum()} under 0.8")
    export(network, {"crop": torch.zeros(1, crops.CHANNELS, SIDE, SIDE)}, {"mask": []}, arguments.output)


if __name__ == "__main__":
    main()
