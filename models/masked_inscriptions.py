"""Trains the network that reads an unclear inscription again, from the separator's mask alone.

A mask shows no pen, paper or outline, so most of its samples can be drawn without a page, and are seldom seen twice.
"""
import torch

import inscriptions
from training import argument_parser, convolution, residual


def main() -> None:
    torch.manual_seed(1)
    # It runs on few figures, so it can afford more work at the finer scales than the first look.
    backbone = [
        convolution(1, 32, stride=2, size=6),
        convolution(32, 64, stride=2), residual(64), residual(64),
        convolution(64, 96, stride=2), residual(96), residual(96),
    ]
    inscriptions.train(argument_parser(__doc__).parse_args(), "masked_inscriptions.bin", backbone, whole=192,
                       least_priority=0.25)


if __name__ == "__main__":
    main()
