"""Trains the network that spells what is written in a figure, and tells which way up it is.

vision/classify/classifier.cpp reads its outputs.
"""
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

import crops
from training import Residual, convolution, export, fit, labels_in, parse_arguments, residual

HEIGHT, WIDTH = 32, 48
RECORD = crops.record_type(HEIGHT, WIDTH)
PLACES = WIDTH // 4
POSE_WEIGHT = 0.4
BATCH = 96


def along_the_line(inputs: int, outputs: int, size: tuple[int, int], dilation: int = 1) -> nn.Sequential:
    layer = nn.Conv2d(inputs, outputs, size, padding=(0, dilation * (size[1] // 2)), dilation=dilation, bias=False)
    return nn.Sequential(layer, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


class InscriptionReader(nn.Module):
    def __init__(self, labels: dict[str, list[str]]) -> None:
        super().__init__()
        self.columns = nn.Sequential(
            convolution(crops.CHANNELS, 32, stride=2, size=4),
            convolution(32, 56, stride=2), residual(56), residual(56),
            convolution(56, 96, stride=(2, 1)), residual(96),
            along_the_line(96, 160, (4, 1)),
            Residual(along_the_line(160, 160, (1, 3))), Residual(along_the_line(160, 160, (1, 3), dilation=2)),
        )
        self.symbols = nn.Conv2d(160, len(labels["symbols"]), 1)
        self.symbols.bias.data[0] = 5  # Most places are blank.
        self.summary = nn.Sequential(convolution(160, 64, size=1), nn.AvgPool2d((1, PLACES)), nn.Flatten())
        self.pose = nn.Linear(64, len(labels["pose"]))

    def forward(self, crop: Tensor) -> tuple[Tensor, Tensor]:
        columns = self.columns(crop)
        return self.symbols(columns), self.pose(self.summary(columns))


def places_of(symbols: Tensor) -> Tensor:
    """By place, crop and symbol."""
    return symbols[:, :, 0].permute(2, 0, 1)


def spelling_losses(symbols: Tensor, records: Any) -> Tensor:
    lengths = crops.field(records, "length")
    losses = functional.ctc_loss(places_of(symbols).log_softmax(2), crops.field(records, "spelling"),
                                 torch.full_like(lengths, PLACES), lengths, reduction="none")
    return losses * (lengths > 0)


def upright_offset(poses: Tensor, truth: Tensor) -> float:
    """Training dwells on turned glyphs. The reader sums over a page, so even a slight lean to them would add up."""
    upright = functional.one_hot(torch.tensor(0), poses.shape[1])
    return min((step / 20 for step in range(-40, 41)),
               key=lambda offset: float(functional.cross_entropy(poses + offset * upright, truth)))


def calibrate(network: InscriptionReader, records: Any) -> None:
    symbols, poses = crops.outputs_for(lambda part: network(crops.crops_of(part)), records)
    offset = upright_offset(poses, crops.field(records, "pose"))
    network.pose.bias.data[0] += offset
    poses[:, 0] += offset
    crops.calibrate("pose", network.pose, poses, crops.field(records, "pose"))
    temperature = crops.fit_temperature(network.symbols, lambda trial: spelling_losses(symbols / trial, records).sum())
    spelled = records["length"] > 0
    paths = places_of(symbols).argmax(2).T[spelled]
    right = [[symbol for symbol in path.unique_consecutive().tolist() if symbol] == spelling[:length].tolist()
             for path, spelling, length in zip(paths, records["spelling"][spelled], records["length"][spelled])]
    print(f"spelling: {np.mean(right):.2%} right of {len(right)}, temperature {temperature:.2f}")


def main() -> None:
    arguments = parse_arguments(__doc__)
    torch.manual_seed(1)
    labels = labels_in(arguments.samples[0])
    sampler = crops.HardExampleSampler([folder / "inscriptions.bin" for folder in arguments.samples], RECORD)
    network = InscriptionReader(labels)

    def batch_loss(random: np.random.Generator) -> Tensor:
        chosen, records = sampler.deal(BATCH, random)
        slips = crops.random_slips(BATCH, 0.05 * arguments.distortion, random)
        symbols, poses = network(crops.augmented(crops.crops_of(records), slips, random, 0.09 * arguments.distortion))
        pose = POSE_WEIGHT * crops.cross_entropy(poses, crops.field(records, "pose"))
        losses = spelling_losses(symbols, records) + pose
        sampler.note(chosen, losses)
        return losses.mean()

    fit(network, batch_loss, arguments)
    calibrate(network, crops.read_records(arguments.held_out / "inscriptions.bin", RECORD))
    example = {"crop": torch.zeros(1, crops.CHANNELS, HEIGHT, WIDTH)}
    export(network, example, {name: labels[name] for name in ("symbols", "pose")}, arguments.output)


if __name__ == "__main__":
    main()
