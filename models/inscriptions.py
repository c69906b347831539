"""Trains the network that reads what is written in a figure, and tells which way up it is.

It names the token, or the length of a number, and spells the letters and digits. Each symbol is read at the place where
a text of that length has it. Left to choose its own alignment, as with CTC, the network reads every glyph from the
crop's left edge, where it can hardly see it. vision/classify/tokens.cpp reads its outputs.
"""
import argparse
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

import crops
from training import Residual, argument_parser, convolution, export, fit, fully_connected, labels_in, residual

HEIGHT, WIDTH = 32, 48
COLUMNS = WIDTH // 8
PITCHES = [0, 0.27, 0.25, 0.205, 0.165]  # From one symbol to the next, as a share of the crop, by the text's length.
PLACES = [0.5 + (index - gaps / 2) * pitch for gaps, pitch in enumerate(PITCHES) for index in range(gaps + 1)]
POSE_WEIGHT = 0.4
WORD_WEIGHT = 0.25  # Only a number's spelling is needed. That of the rest is practice.
BATCH = 128


def along_the_line(inputs: int, outputs: int, size: tuple[int, int], padding: int = 0) -> nn.Sequential:
    layer = nn.Conv2d(inputs, outputs, size, padding=(0, padding), bias=False)
    return nn.Sequential(layer, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


class InscriptionReader(nn.Module):
    def __init__(self, labels: dict[str, list[str]], backbone: list[nn.Module], whole: int) -> None:
        """The backbone takes a crop to 96 channels at an eighth of its size."""
        super().__init__()
        self.columns = nn.Sequential(
            *backbone,
            along_the_line(96, 160, (HEIGHT // 8, 1)), Residual(along_the_line(160, 160, (1, 3), padding=1)),
        )
        self.whole = nn.Sequential(nn.Flatten(), fully_connected(160 * COLUMNS, whole))
        self.token = nn.Linear(whole, len(labels["token"]))
        self.pose = nn.Linear(whole, len(labels["pose"]))
        self.symbols = nn.Conv2d(160, len(labels["symbols"]), 1)
        self.places = nn.Linear(COLUMNS, len(PLACES))
        distances = torch.tensor(PLACES)[:, None] * COLUMNS - (torch.arange(COLUMNS) + 0.5)
        self.places.weight.data = (1 - distances.abs()).clamp(min=0)

    def forward(self, crop: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        columns = self.columns(crop)
        whole = self.whole(columns)
        # A row for each symbol of each crop, since OpenCV multiplies only matrices.
        return self.token(whole), self.places(self.symbols(columns).reshape(-1, COLUMNS)), self.pose(whole)


def run(network: InscriptionReader, pixels: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    """With the symbols by crop, symbol and place."""
    tokens, symbols, poses = network(pixels)
    return tokens, symbols.view(len(pixels), -1, len(PLACES)), poses


def symbols_by_place(records: Any) -> Tensor:
    truth = np.full((len(records), len(PLACES)), crops.UNLABELLED)
    for row, spelling, length in zip(truth, records["spelling"], records["length"].tolist()):
        row[length * (length - 1) // 2:][:length] = spelling[:length]
    return torch.from_numpy(truth)


def are_long_numbers(records: Any, labels: dict[str, list[str]]) -> Tensor:
    classes = [index for index, name in enumerate(labels["token"]) if name.startswith("#")]
    return torch.from_numpy(np.isin(records["token"], classes))


def upright_offset(poses: Tensor, truth: Tensor) -> float:
    """Training dwells on turned glyphs. The reader sums over a page, so even a slight lean to them would add up."""
    upright = functional.one_hot(torch.tensor(0), poses.shape[1])
    return min((step / 20 for step in range(-40, 41)),
               key=lambda offset: float(functional.cross_entropy(poses + offset * upright, truth)))


def calibrate(network: InscriptionReader, records: Any, labels: dict[str, list[str]]) -> None:
    tokens, symbols, poses = crops.outputs_for(lambda part: run(network, crops.crops_of(part)), records)
    offset = upright_offset(poses, crops.field(records, "pose"))
    network.pose.bias.data[0] += offset
    poses[:, 0] += offset
    crops.calibrate("pose", network.pose, poses, crops.field(records, "pose"))
    crops.calibrate("token", network.token, tokens, crops.field(records, "token"))
    numbers = are_long_numbers(records, labels)
    digits = symbols[numbers, :10].transpose(1, 2).flatten(0, 1)
    crops.calibrate("digit", network.symbols, digits, symbols_by_place(records)[numbers].flatten())


def train(arguments: argparse.Namespace, file: str, backbone: list[nn.Module], whole: int,
          least_priority: float) -> None:
    """Trains a reader on the records in each folder's file, and exports it."""
    labels = labels_in(arguments.samples[0])
    channels = backbone[0][0].in_channels
    record = crops.record_type(HEIGHT, WIDTH, channels)
    sampler = crops.HardExampleSampler([folder / file for folder in arguments.samples], record, least_priority)
    network = InscriptionReader(labels, backbone, whole)

    def batch_loss(random: np.random.Generator) -> Tensor:
        chosen, records = sampler.deal(BATCH, random)
        slips = crops.random_slips(BATCH, 0.04, random)
        tokens, symbols, poses = run(network, crops.augmented(crops.crops_of(records), slips, random, 0.06))
        spelling = crops.cross_entropy(symbols, symbols_by_place(records)).sum(1)
        numbers = are_long_numbers(records, labels)
        losses = (crops.cross_entropy(tokens, crops.field(records, "token")) + spelling * numbers
                  + POSE_WEIGHT * crops.cross_entropy(poses, crops.field(records, "pose")))
        sampler.note(chosen, losses)
        return (losses + WORD_WEIGHT * spelling * ~numbers).mean()

    fit(network, batch_loss, arguments, sampler.even_out)
    calibrate(network, crops.read_records(arguments.held_out / file, record), labels)
    example = {"crop": torch.zeros(1, channels, HEIGHT, WIDTH)}
    export(network, example, {name: labels[name] for name in ("token", "symbols", "pose")}, arguments.output)


def main() -> None:
    torch.manual_seed(1)
    backbone = [
        convolution(crops.CHANNELS, 32, stride=2, size=4),
        convolution(32, 48, stride=2), residual(48), residual(48),
        convolution(48, 96, stride=2), residual(96), residual(96),
    ]
    train(argument_parser(__doc__).parse_args(), "inscriptions.bin", backbone, whole=256, least_priority=0.12)


if __name__ == "__main__":
    main()
