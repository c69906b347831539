"""Trains the network that tells a plain figure's shape, colour and fill, from its crop and its measured geometry.

vision/classify/classifier.cpp reads its outputs.
"""
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn

import crops
from training import argument_parser, backbone, export, fit, labels_in

SIDE, FEATURES = 64, 24
RECORD = crops.record_type(SIDE, SIDE, features=(FEATURES,))
LOG_ASPECT, TRIANGLE_ERROR = 0, 8  # Among the features. The errors of polygons with more sides follow.
HEADS = {"shape": 1.0, "color": 0.6, "fill": 0.6}  # With their weights in the loss.
ROUND_SHAPES = ("circle", "pentagon", "hexagon", "heptagon", "octagon", "nonagon")
LEAST_PRIORITY = 0.3  # Many hard crops here are ambiguous, and dwelling on them teaches doubt about clear ones.
BATCH = 64


class ShapeClassifier(nn.Module):
    def __init__(self, labels: dict[str, list[str]]) -> None:
        super().__init__()
        # Averaging over the places lets a corner count the same wherever it is.
        self.picture = nn.Sequential(
            *backbone(crops.CHANNELS),
            nn.AvgPool2d(SIDE // 16), nn.Flatten(),
        )
        self.geometry = nn.Sequential(nn.Linear(FEATURES, 96), nn.ReLU(), nn.Linear(96, 64), nn.ReLU())
        self.joint = nn.Sequential(nn.Linear(96 + 64, 128), nn.ReLU())
        self.heads = nn.ModuleDict({name: nn.Linear(128, len(labels[name])) for name in HEADS})

    def forward(self, crop: Tensor, features: Tensor) -> tuple[Tensor, ...]:
        joint = self.joint(torch.cat([self.picture(crop), self.geometry(features)], 1))
        return tuple(head(joint) for head in self.heads.values())


def drop_doubtful_labels(records: Any, shapes: list[str]) -> None:
    """Some recorded pentagons and hexagons have a side that nobody would count: one side fewer fits about as well."""
    errors = 0.025 * np.exp(records["features"][:, TRIANGLE_ERROR:] / 1.5) - 0.002  # Undoes `features_of`.
    for sides, name in ((5, "pentagon"), (6, "hexagon")):
        fewer, own = errors[:, sides - 4], errors[:, sides - 3]
        doubtful = (own > 0.001) & ((fewer < 0.025) | ((fewer < 0.036) & (fewer < 1.7 * own)))
        records["shape"][doubtful & (records["shape"] == shapes.index(name))] = crops.UNLABELLED


def random_poses(records: Any, shapes: list[str], random: np.random.Generator) -> Any:
    """A turn and a flip for each crop, as matrices. Changes the records to suit."""
    count = len(records)
    turns = random.integers(4, size=count)
    is_round = np.isin(records["shape"], [shapes.index(name) for name in ROUND_SHAPES])
    angles = np.pi / 2 * (turns + is_round * (random.random(count) < 0.5) * random.uniform(-0.5, 0.5, count))
    flips = random.choice([-1, 1], count)
    sideways = turns % 2 == 1
    records["features"][sideways, LOG_ASPECT] *= -1
    bars = [shapes.index("bar"), shapes.index("upright-bar")]
    swapped = sideways & np.isin(records["shape"], bars)
    records["shape"][swapped] = sum(bars) - records["shape"][swapped]
    cosines, sines = np.cos(angles), np.sin(angles)
    return np.array([[flips * cosines, -sines], [flips * sines, cosines]]).transpose(2, 0, 1)


def main() -> None:
    arguments = argument_parser(__doc__).parse_args()
    torch.manual_seed(1)
    labels = labels_in(arguments.samples[0])
    paths = [folder / "shapes.bin" for folder in arguments.samples]
    sampler = crops.HardExampleSampler(paths, RECORD, LEAST_PRIORITY)
    network = ShapeClassifier(labels)

    def batch_loss(random: np.random.Generator) -> Tensor:
        chosen, records = sampler.deal(BATCH, random)
        drop_doubtful_labels(records, labels["shape"])
        slips = crops.random_slips(BATCH, 0.03, random, random_poses(records, labels["shape"], random))
        heads = network(crops.augmented(crops.crops_of(records), slips, random), crops.field(records, "features"))
        losses = torch.stack([weight * crops.cross_entropy(logits, crops.field(records, name))
                              for (name, weight), logits in zip(HEADS.items(), heads)]).sum(0)
        sampler.note(chosen, losses)
        return losses.mean()

    fit(network, batch_loss, arguments)
    held_out = np.array(crops.read_records(arguments.held_out / "shapes.bin", RECORD))
    drop_doubtful_labels(held_out, labels["shape"])
    outputs = crops.outputs_for(lambda part: network(crops.crops_of(part), crops.field(part, "features")), held_out)
    for (name, layer), logits in zip(network.heads.items(), outputs):
        crops.calibrate(name, layer, logits, crops.field(held_out, name))
    example = {"crop": torch.zeros(1, crops.CHANNELS, SIDE, SIDE), "features": torch.zeros(1, FEATURES)}
    export(network, example, {name: labels[name] for name in HEADS}, arguments.output)


if __name__ == "__main__":
    main()
