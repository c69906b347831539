"""Trains the network that tells what kind of mark a patch holds, where all of it lies, and where its inscription does.

vision/classify/classifier.cpp reads its outputs.
"""
import numpy as np
import torch
from torch import Tensor, nn

import crops
from training import argument_parser, backbone, export, fit, fully_connected, labels_in

SIDE, FEATURES = 64, 5
RECORD = crops.record_type(SIDE, SIDE, features=(FEATURES,), boxes=(2, 2, 2))  # By box, corner and axis.
# With their weights in the loss. Under a glyph the outline is only a hint, and is often drawn carelessly.
HEADS = {"content": 1.0, "shape": 0.3, "color": 0.1}
BOXES = {"box": 0.6, "inscription": 0.3}  # With how far their edges usually are from the middle.
BOX_WEIGHT = 3.0
BATCH = 96


class MarkClassifier(nn.Module):
    def __init__(self, labels: dict[str, list[str]]) -> None:
        super().__init__()
        self.picture = nn.Sequential(
            *backbone(crops.CHANNELS),
            nn.Flatten(), fully_connected(96 * (SIDE // 16) ** 2, 160),
        )
        self.context = nn.Sequential(nn.Linear(FEATURES, 32), nn.ReLU())
        self.joint = nn.Sequential(nn.Linear(160 + 32, 192), nn.ReLU())
        self.heads = nn.ModuleDict({name: nn.Linear(192, len(labels[name])) for name in HEADS})
        self.boxes = nn.ModuleDict({name: nn.Linear(192, 4) for name in BOXES})
        for layer, reach in zip(self.boxes.values(), BOXES.values()):
            nn.init.zeros_(layer.weight)
            layer.bias.data = reach * torch.tensor([-1., -1, 1, 1])

    def forward(self, crop: Tensor, context: Tensor) -> tuple[Tensor, ...]:
        joint = self.joint(torch.cat([self.picture(crop), self.context(context)], 1))
        return tuple(head(joint) for head in (*self.heads.values(), *self.boxes.values()))


def moved_boxes(boxes: Tensor, slips: Tensor) -> Tensor:
    """Where the boxes lie in the augmented crops, which are never sheared enough to matter."""
    corners = (boxes - slips[:, None, None, :, 2]) / slips.diagonal(dim1=1, dim2=2)[:, None, None]
    return corners.sort(2).values


def edge_errors(found: list[Tensor], boxes: Tensor) -> Tensor:
    """The mean for each crop and box, and zero where there is no box. An edge beyond the crop can only be guessed."""
    known = ~boxes.isnan().flatten(2).any(2)
    return (torch.stack(found, 1) - boxes.nan_to_num().flatten(2).clamp(-1.25, 1.25)).abs().mean(2) * known


def main() -> None:
    arguments = argument_parser(__doc__).parse_args()
    torch.manual_seed(1)
    labels = labels_in(arguments.samples[0])
    sampler = crops.HardExampleSampler([folder / "marks.bin" for folder in arguments.samples], RECORD)
    network = MarkClassifier(labels)

    def batch_loss(random: np.random.Generator) -> Tensor:
        chosen, records = sampler.deal(BATCH, random)
        flips = np.array([np.diag([side, 1]) for side in random.choice([1, -1], BATCH, p=[0.7, 0.3])])
        slips = crops.random_slips(BATCH, 0.025, random, flips)
        outputs = network(crops.augmented(crops.crops_of(records), slips, random), crops.field(records, "features"))
        losses = [crops.cross_entropy(logits, crops.field(records, name)) for name, logits in zip(HEADS, outputs)]
        errors = edge_errors(outputs[len(HEADS):], moved_boxes(crops.field(records, "boxes"), slips)).sum(1)
        sampler.note(chosen, losses[0] + errors)
        return (BOX_WEIGHT * errors + sum(weight * loss for weight, loss in zip(HEADS.values(), losses))).mean()

    fit(network, batch_loss, arguments, sampler.even_out)
    held_out = crops.read_records(arguments.held_out / "marks.bin", RECORD)
    outputs = crops.outputs_for(lambda part: network(crops.crops_of(part), crops.field(part, "features")), held_out)
    for (name, layer), logits in zip(network.heads.items(), outputs):
        crops.calibrate(name, layer, logits, crops.field(held_out, name))
    for name, errors in zip(BOXES, edge_errors(outputs[len(HEADS):], crops.field(held_out, "boxes")).T):
        print(f"{name}: an edge is out by {errors[errors > 0].mean() / 2:.2%} of the patch")
    example = {"crop": torch.zeros(1, crops.CHANNELS, SIDE, SIDE), "features": torch.zeros(1, FEATURES)}
    classes = {name: labels[name] for name in HEADS} | {name: labels["edges"] for name in BOXES}
    export(network, example, classes, arguments.output)


if __name__ == "__main__":
    main()
