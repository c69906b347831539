"""Trains the network that tells what kind of mark a crop holds, which way up it is, and spells what is written in it.

vision/classify/classifier.cpp reads its outputs.
"""
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

import crops
from training import Residual, convolution, export, fit, labels_in, parse_arguments, residual

HEIGHT, WIDTH, FEATURES = 48, 64, 5
RECORD = crops.record_type(FEATURES, HEIGHT, WIDTH)
COLUMNS = 8
PLACES = 2 * COLUMNS  # Each column spells two places, so that five letters fit in half of the crop.
# With their weights in the loss. Under a glyph the outline is only a hint, and is often drawn carelessly.
HEADS = {"content": 1.0, "pose": 0.5, "shape": 0.15, "color": 0.1}
BATCH = 96


def along_the_line(inputs: int, outputs: int, size: tuple[int, int], dilation: int = 1) -> nn.Sequential:
    layer = nn.Conv2d(inputs, outputs, size, padding=(0, dilation * (size[1] // 2)), dilation=dilation, bias=False)
    return nn.Sequential(layer, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


class InscriptionReader(nn.Module):
    def __init__(self, labels: dict[str, list[str]]) -> None:
        super().__init__()
        self.columns = nn.Sequential(
            convolution(crops.CHANNELS, 24, stride=2, size=4),
            convolution(24, 48, stride=2), residual(48),
            convolution(48, 96, stride=2), residual(96),
            convolution(96, 144, stride=(2, 1)),
            along_the_line(144, 192, (3, 1)),
            Residual(along_the_line(192, 192, (1, 3))), Residual(along_the_line(192, 192, (1, 3), dilation=2)),
        )
        self.symbols = nn.Conv2d(192, 2 * len(labels["symbols"]), 1)
        self.symbols.bias.data.view(2, -1)[:, 0] = 5  # Most places are blank.
        self.summary = nn.Sequential(convolution(192, 48, size=1), nn.Flatten())
        self.context = nn.Sequential(nn.Linear(FEATURES, 32), nn.ReLU())
        self.joint = nn.Sequential(nn.Linear(48 * COLUMNS + 32, 128), nn.ReLU())
        self.heads = nn.ModuleDict({name: nn.Linear(128, len(labels[name])) for name in HEADS})

    def forward(self, crop: Tensor, context: Tensor) -> tuple[Tensor, ...]:
        columns = self.columns(crop)
        joint = self.joint(torch.cat([self.summary(columns), self.context(context)], 1))
        return (self.symbols(columns), *(head(joint) for head in self.heads.values()))


def places_of(symbols: Tensor) -> Tensor:
    """By place, crop and symbol."""
    return symbols.permute(0, 2, 3, 1).reshape(len(symbols), PLACES, -1).transpose(0, 1)


def spelling_losses(symbols: Tensor, records: Any) -> Tensor:
    lengths = crops.field(records, "length")
    losses = functional.ctc_loss(places_of(symbols).log_softmax(2), crops.field(records, "spelling"),
                                 torch.full_like(lengths, PLACES), lengths, reduction="none")
    return losses * (lengths > 0)


def calibrate(network: InscriptionReader, records: Any) -> None:
    symbols, *heads = crops.outputs_for(network, records)
    for (name, layer), logits in zip(network.heads.items(), heads):
        crops.calibrate(name, layer, logits, crops.field(records, name))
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
        symbols, *heads = network(crops.augmented(crops.crops_of(records), random), crops.field(records, "features"))
        losses = [crops.cross_entropy(logits, crops.field(records, name)) for name, logits in zip(HEADS, heads)]
        spelling = spelling_losses(symbols, records)
        sampler.note(chosen, spelling + losses[0])
        return (spelling + sum(weight * loss for weight, loss in zip(HEADS.values(), losses))).mean()

    fit(network, batch_loss, arguments)
    calibrate(network, crops.read_records(arguments.held_out / "inscriptions.bin", RECORD))
    example = {"crop": torch.zeros(1, crops.CHANNELS, HEIGHT, WIDTH), "features": torch.zeros(1, FEATURES)}
    export(network, example, {name: labels[name] for name in ("symbols", *HEADS)}, arguments.output)


if __name__ == "__main__":
    main()
