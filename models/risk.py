"""Fits the probability that a whole reading is wrong, by logistic regression. vision/layout/risk.cpp applies it."""
import argparse
import json
from pathlib import Path
from typing import Any

import numpy as np

# Draws the weights towards trusting the decoder's own doubt, so that a clearly drawn syntax error is no doubt.
PRIOR = {"doubt": 1.0}
PRIOR_STRENGTH = 30.0
BANDS = [0, 0.01, 0.03, 0.1, 0.2, 0.4, 1]


def risks_of(features: Any, weights: Any) -> Any:
    return 1 / (1 + np.exp(-features @ weights))


def fit(features: Any, wrong: Any, prior: Any) -> Any:
    """Newton's method, with its steps halved so that it cannot overshoot."""
    weights = prior.copy()
    for _ in range(100):
        risks = risks_of(features, weights)
        slope = features.T @ (risks - wrong) + PRIOR_STRENGTH * (weights - prior)
        curvature = (features.T * (risks * (1 - risks))) @ features + PRIOR_STRENGTH * np.eye(len(prior))
        weights -= np.linalg.solve(curvature, slope) / 2
    return weights


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("readings", type=Path, nargs="+", help="files written by `shapelang-generate readings`")
    parser.add_argument("-o", "--output", type=Path, required=True)
    arguments = parser.parse_args()
    lines = [json.loads(line) for path in arguments.readings for line in path.read_text().splitlines()]
    names = sorted(lines[0]["features"])
    features = np.array([[line["features"][name] for name in names] for line in lines])
    wrong = np.array([line["wrong"] for line in lines], float)
    prior = np.array([PRIOR.get(name, 0.0) for name in names])
    weights = fit(features, wrong, prior)
    arguments.output.write_text("".join(f"{name} {weight:.3f}\n" for name, weight in zip(names, weights)))

    # Each fifth of the pages is judged by a fit to the rest.
    risks, fifths = np.zeros(len(lines)), np.arange(len(lines)) % 5
    for fifth in range(5):
        apart = fifths == fifth
        risks[apart] = risks_of(features[apart], fit(features[~apart], wrong[~apart], prior))
    for low, high in zip(BANDS, BANDS[1:]):
        band = (risks >= low) & (risks < high)
        print(f"risk {low} to {high}: {band.sum()} pages, "
              f"{risks[band].sum():.1f} expected wrong, {wrong[band].sum():.0f} wrong")


if __name__ == "__main__":
    main()
