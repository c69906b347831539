"""Trains the network that tells whether a mark is a figure, from its look and its neighbours.

vision/layout/presence_features.cpp makes its input.
"""
import argparse
import json
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

from training import export

CLASSES = ["figure", "taken-back", "writing", "nothing"]
LOG_UNIT = 4  # The first features are the logarithms of these classes' probabilities by look alone, over this.
WIDTH = 160
BATCH, STEPS, RATE, WEIGHT_DECAY, DROPOUT = 512, 40000, 4e-3, 0.15, 0.3


class PresenceNetwork(nn.Module):
    """A correction to the mark's own look, so that weight decay leaves the look to decide what was never seen."""

    def __init__(self, features: int) -> None:
        super().__init__()
        self.look = nn.Linear(features, len(CLASSES)).requires_grad_(False)
        self.look.weight.data = LOG_UNIT * torch.eye(len(CLASSES), features)
        self.look.bias.data.zero_()
        self.correction = nn.Sequential(
            nn.Linear(features, WIDTH), nn.ReLU(), nn.Dropout(DROPOUT),
            nn.Linear(WIDTH, WIDTH // 2), nn.ReLU(), nn.Linear(WIDTH // 2, len(CLASSES)),
        )

    def forward(self, features: Tensor) -> Tensor:
        return self.look(features) + self.correction(features)


def marks_on(pages: list[str]) -> tuple[Tensor, Tensor]:
    marks = [mark for page in pages for mark in json.loads(page)]
    return (torch.tensor([mark["features"] for mark in marks]),
            torch.tensor([CLASSES.index(mark["is"]) for mark in marks]))


def report(name: str, logits: Tensor, truth: Tensor) -> None:
    is_figure, says_figure = truth == 0, logits.softmax(1)[:, 0] > 0.5
    print(f"{name}: loss {functional.cross_entropy(logits, truth):.4f} on {len(truth)} marks, "
          f"{(is_figure & ~says_figure).sum()} figures lost, {(~is_figure & says_figure).sum()} added")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("presences", type=Path, nargs="+", help="files written by `shapelang-generate presences`")
    parser.add_argument("-o", "--output", type=Path, required=True)
    arguments = parser.parse_args()
    torch.manual_seed(1)
    pages = [page for path in arguments.presences for page in path.read_text(encoding="utf-8").splitlines()]
    features, truth = marks_on([page for index, page in enumerate(pages) if index % 8])
    network = PresenceNetwork(features.shape[1])
    optimiser = torch.optim.AdamW(network.correction.parameters(), weight_decay=WEIGHT_DECAY)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, RATE, STEPS, pct_start=0.1)
    for _ in range(STEPS):
        chosen = torch.randint(len(truth), (BATCH,))
        optimiser.zero_grad()
        functional.cross_entropy(network(features[chosen]), truth[chosen]).backward()
        optimiser.step()
        schedule.step()

    network.eval()
    features, truth = marks_on(pages[::8])
    with torch.no_grad():
        report("by look alone", network.look(features), truth)
        report("among neighbours", network(features), truth)
    export(network, {"features": features[:1]}, {"presence": CLASSES}, arguments.output)


if __name__ == "__main__":
    main()
