"""Trains the network that tells what a figure is, from its crop and its measured geometry.

vision/classify/classifier.cpp reads its output, and vision/classify/classes.hpp mirrors the class numbers.
"""
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from training import Residual, argument_parser, convolution, export, fit

SIDE, CHANNELS, FEATURES = 64, 4, 24
PLAIN, WRITING, NOTHING = 39, 40, 41
OUTLINED = 36  # The glyphs from here on are bare signs.
BAR, UPRIGHT_BAR = 1, 2
OUTLINES = [0, 3, 4, 5, 6, 7, 8, 9]  # The shapes that can hold any glyph.
LOG_ASPECT, LOG_SIZE, LOG_STRENGTH = 0, 1, 2  # Among the features.
# In output order. "turn" is how many clockwise quarter turns would set the glyph upright.
HEADS = {"content": 42, "shape": 12, "color": 3, "filled": 2, "turn": 4}
UNLABELLED = -1
RECORD = np.dtype([("labels", np.int8, 4), ("features", np.float32, FEATURES),
                   ("crop", np.uint8, (SIDE, SIDE, CHANNELS))])
CROP_ZERO = np.array([0, 0, 128, 128], np.float32)
TURNED_SHARE = 0.1  # Of the glyphs. The reader divides this prior out again.
BATCH = 48


class Classifier(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.picture = nn.Sequential(
            convolution(CHANNELS, 24, stride=2, size=4),
            # OpenCV works out three channels at a time, and these layers are much of a frame's cost.
            convolution(24, 39, stride=2), Residual(39),
            convolution(39, 78, stride=2), Residual(78),
            convolution(78, 128, stride=2), Residual(128),
            convolution(128, 96, size=1), nn.Flatten(),
        )
        self.summary = nn.Sequential(nn.Linear(96 * 16, 224), nn.ReLU())
        self.geometry = nn.Sequential(nn.Linear(FEATURES, 96), nn.ReLU(), nn.Linear(96, 64), nn.ReLU())
        self.joint = nn.Sequential(nn.Linear(224 + 64, 192), nn.ReLU())
        self.heads = nn.Linear(192, sum(HEADS.values()))

    def forward(self, crop: Tensor, features: Tensor) -> Tensor:
        return self.heads(self.joint(torch.cat([self.summary(self.picture(crop)), self.geometry(features)], 1)))


def read_records(path: Path) -> Any:
    return np.memmap(path, RECORD, "r", shape=path.stat().st_size // RECORD.itemsize)


def inputs_of(records: Any, gains: Any = np.ones((1, CHANNELS), np.float32)) -> tuple[Tensor, Tensor]:
    # Whole rows at a time: NumPy is slow over an innermost axis of four.
    rows = records["crop"].reshape(-1, SIDE, SIDE * CHANNELS) - np.tile(CROP_ZERO, SIDE)
    rows *= np.tile(gains / 128, SIDE)[:, None]
    crops = torch.from_numpy(rows).view(-1, SIDE, SIDE, CHANNELS).permute(0, 3, 1, 2)
    return crops, torch.from_numpy(records["features"].copy())


def labels_of(records: Any) -> Any:
    content = records["labels"][:, :1]
    return np.hstack([records["labels"], np.where(content < PLAIN, 0, UNLABELLED)]).astype(np.int64)


def shuffle_poses(records: Any, random: np.random.Generator) -> Any:
    """Turns and mirrors crops in place, as far as their meaning allows, and gives their labels."""
    labels, features = labels_of(records), records["features"]
    crops = records["crop"].view(np.uint32)[..., 0]  # A pixel as one number moves four times as fast.
    for index, label in enumerate(labels):
        has_glyph = label[0] < PLAIN
        crop, turns = crops[index], 0
        if label[0] in (PLAIN, NOTHING):
            crop = crop[:, ::-1] if random.random() < 0.5 else crop
            turns = int(random.integers(4)) if random.random() < 0.6 else 0
        elif random.random() < TURNED_SHARE:
            turns = int(random.integers(1, 4))
        if turns % 2:
            features[index, LOG_ASPECT] *= -1
            label[1] = {BAR: UPRIGHT_BAR, UPRIGHT_BAR: BAR}.get(label[1], label[1])
        if has_glyph and turns:
            label[0], label[4] = UNLABELLED, turns
        down, across = (shift_slices(int(offset)) for offset in random.integers(-2, 3, 2))
        crops[index] = np.rot90(crop, turns)
        crops[index, down[0], across[0]] = crops[index, down[1], across[1]]
    return labels


def shift_slices(offset: int) -> tuple[slice, slice]:
    return slice(max(offset, 0), SIDE + min(offset, 0)), slice(max(-offset, 0), SIDE + min(-offset, 0))


class Habits:
    """How often each glyph comes with each outline and each colour in the samples.

    The loss is told these odds, so the network gains nothing by guessing a glyph from its outline, or an outline from
    its glyph. Each head then speaks only of what it sees, and the reader joins them as firmly as the page warrants.
    """

    def __init__(self, labels: Any) -> None:
        outlined = labels[(labels[:, 0] < OUTLINED) & np.isin(labels[:, 1], OUTLINES)]
        self.odds = [self.log_odds(outlined[:, 0], outlined[:, 1], HEADS["shape"], OUTLINES),
                     self.log_odds(outlined[:, 0], outlined[:, 2], HEADS["color"], list(range(HEADS["color"])))]

    @staticmethod
    def log_odds(glyphs: Any, looks: Any, width: int, possible: list[int]) -> Tensor:
        """By content class and look. It is zero for no more often than chance, and wherever the odds do not apply."""
        counts = np.ones((OUTLINED, width))
        np.add.at(counts, (glyphs, looks), 1)
        shares = counts[:, possible] / counts[:, possible].sum(1, keepdims=True)
        odds = np.zeros((HEADS["content"], width), np.float32)
        odds[:OUTLINED, possible] = np.log(shares * len(possible))
        return torch.from_numpy(odds)

    def added_to(self, output: Tensor, labels: Tensor) -> list[Tensor]:
        """The heads, each as it would be if it knew the truth of the others."""
        content, shape, color, *others = output.float().split(list(HEADS.values()), 1)
        glyph = labels[:, 0]
        applies = ((glyph >= 0) & (glyph < OUTLINED) & torch.isin(labels[:, 1], torch.tensor(OUTLINES)))[:, None]
        by_shape, by_color = self.odds
        hinted = content[:, :PLAIN] + applies * (by_shape[:PLAIN, labels[:, 1]] + by_color[:PLAIN, labels[:, 2]]).T
        # The hint shares the probability out among the glyphs, and must not tell whether there is one.
        hinted = hinted.log_softmax(1) + content[:, :PLAIN].logsumexp(1, keepdim=True)
        return [torch.cat([hinted, content[:, PLAIN:]], 1), shape + applies * by_shape[glyph],
                color + applies * by_color[glyph], *others]


def losses_of(heads: list[Tensor], labels: Tensor) -> Tensor:
    # Under a glyph the outline is only a hint, and is often drawn carelessly.
    outline = torch.where(labels[:, 0] == PLAIN, 1.0, 0.35)
    total = torch.zeros(len(labels))
    for head, (logits, weight) in enumerate(zip(heads, (1, outline, 0.7 * outline, 0.7 * outline, 0.3))):
        # A little smoothing stops the few mislabelled drawings from dominating the late steps.
        total = total + weight * functional.cross_entropy(logits, labels[:, head], ignore_index=UNLABELLED,
                                                          reduction="none", label_smoothing=0.002)
    # A turned glyph has no right class, but it is still a glyph.
    return total + (labels[:, 4] > 0) * (heads[0].logsumexp(1) - heads[0][:, :PLAIN].logsumexp(1))


class HardFirst:
    """Deals out the crops that were last got wrong more often than the many that are already easy."""

    def __init__(self, paths: list[Path]) -> None:
        self.files = [read_records(path) for path in paths]
        self.starts = np.cumsum([0] + [len(file) for file in self.files])
        self.priorities = torch.full((int(self.starts[-1]),), 0.25).share_memory_().numpy()
        # A tiny or faint crop is hard because nobody could read it, and there is little to learn from that.
        features = np.concatenate([file["features"] for file in self.files])
        legible = (features[:, LOG_SIZE] > -0.35) & (features[:, LOG_STRENGTH] > -0.3)
        self.worth = np.where(legible, 1, 0.2)

    def deal(self, random: np.random.Generator) -> tuple[Any, Any]:
        offered = random.integers(self.starts[-1], size=16 * BATCH)
        weights = self.priorities[offered] * self.worth[offered]
        chosen = random.choice(offered, BATCH, replace=False, p=weights / weights.sum())
        files = np.searchsorted(self.starts, chosen, "right") - 1
        records = np.empty(BATCH, RECORD)
        for slot, (index, file) in enumerate(zip(chosen, files)):
            records[slot] = self.files[file][index - self.starts[file]]
        return chosen, records

    def note(self, chosen: Any, losses: Any) -> None:
        # A hopeless crop is more likely mislabelled or illegible than instructive.
        self.priorities[chosen] = np.where(losses > 4, 0.15, np.clip(2 * (losses - 0.04), 0.1, 1))


def best_temperature(logits: Tensor, truth: Tensor) -> float:
    trials = [step / 50 for step in range(30, 100)]
    return min(trials, key=lambda trial: float(functional.cross_entropy(logits / trial, truth)))


def calibrate(network: Classifier, records: Any) -> None:
    """Scales each head by the temperature that fits unseen writers best, and reports how it does on them."""
    with torch.no_grad():
        output = torch.cat([network(*inputs_of(records[at:at + 64])) for at in range(0, len(records), 64)])
        labels, first = torch.from_numpy(labels_of(records)), 0
        for head, (name, width) in enumerate(HEADS.items()):
            # Shape, colour and fill decide a token only where there is no glyph.
            known = labels[:, 0] == PLAIN if name in ("shape", "color", "filled") else labels[:, head] != UNLABELLED
            logits, truth = output[known, first:first + width], labels[known, head]
            temperature = 1.0 if name == "turn" else best_temperature(logits, truth)
            network.heads.weight[first:first + width] /= temperature
            network.heads.bias[first:first + width] /= temperature
            confidence, guess = (logits / temperature).softmax(1).max(1)
            right, sure = (guess == truth).float(), confidence > 0.99
            print(f"{name}: {right.mean():.2%} right of {len(truth)}, mean confidence {confidence.mean():.2%}; "
                  f"{right[sure].mean():.2%} right of the {sure.float().mean():.1%} above 0.99; "
                  f"temperature {temperature:.2f}")
            first += width


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--held-out", type=Path, required=True, help="crops by writers who are not trained on")
    arguments = parser.parse_args()
    torch.manual_seed(1)
    samples = HardFirst(arguments.samples)
    habits = Habits(np.concatenate([file["labels"] for file in samples.files]))
    network = Classifier()

    def batch_loss(random: np.random.Generator) -> Tensor:
        chosen, records = samples.deal(random)
        labels = torch.from_numpy(shuffle_poses(records, random))
        gains = random.uniform(0.8, 1.2, (BATCH, 2)).repeat(2, axis=1).astype(np.float32)
        losses = losses_of(habits.added_to(network(*inputs_of(records, gains)), labels), labels)
        samples.note(chosen, losses.detach().numpy())
        return losses.mean()

    fit(network, batch_loss, arguments)
    calibrate(network, read_records(arguments.held_out))
    example = {"crop": torch.zeros(1, CHANNELS, SIDE, SIDE), "features": torch.zeros(1, FEATURES)}
    export(network, example, arguments.output)


if __name__ == "__main__":
    main()
