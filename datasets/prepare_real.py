"""Lifts real pen on paper off its paper, so that the page generator can lay it on other sheets.

Writes a folder of pictures and an index.jsonl, each line {"file", "label", "text", "held_out", "box"}. A picture is
white where there is no ink. Writers are held out as in prepare_ink.py.
"""
import argparse
import json
import re
import tarfile
from pathlib import Path
from typing import Any, Optional

import cv2
import numpy as np

from prepare_ink import is_held_out

LABELS = {"+": "+", "×": "*", "": "circle", "drawing": "?", "sentence": "?"}
KEYWORDS = {"IF", "FOR", "DO", "END", "PRINT"}
MARGIN = 0.1  # Of the box's shorter side. It keeps the stubs of connecting lines.


def read_archive(path: Path) -> dict[str, bytes]:
    with tarfile.open(path) as archive:
        files = ((member.name, archive.extractfile(member)) for member in archive if member.isfile())
        return {name.removeprefix("./"): file.read() for name, file in files if file}


def label_of(entry: dict[str, Any]) -> Optional[str]:
    if "inside" in entry:
        return LABELS[entry["inside"]]
    text = entry.get("text", "").upper()
    if text in KEYWORDS or re.fullmatch("[0-9]{1,4}", text):
        return str(text)
    # A short word of these letters, such as "to" or "is", is much the same ink as a number.
    return "word" if re.fullmatch("[A-Z]{2,6}", text) and not re.fullmatch("[BGILOSTZ]{2,3}|OF", text) else None


def without_paper(picture: Any, box: list[int]) -> Any:
    paper = cv2.blur(cv2.morphologyEx(picture, cv2.MORPH_CLOSE, np.ones((27, 27), np.uint8)), (15, 15))
    darkness = 1 - picture / np.maximum(paper, 1).astype(np.float32)
    darkness = np.clip(darkness - np.quantile(darkness, 0.55, axis=(0, 1)), 0, 1)
    x, y, width, height = box
    margin = round(MARGIN * min(width, height))
    kept = np.zeros(picture.shape, np.float32)
    kept[max(1, y - margin):min(y + height + margin, len(kept) - 1), max(1, x - margin):x + width + margin] = 1
    return np.uint8(255 * (1 - darkness * cv2.blur(kept, (3, 3))))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("real", type=Path, help="the folder with hdbpmn.tar.gz and paper.tar.gz")
    parser.add_argument("output", type=Path)
    arguments = parser.parse_args()
    arguments.output.mkdir(parents=True, exist_ok=True)
    files, index = read_archive(arguments.real / "hdbpmn.tar.gz"), []
    for number, entry in enumerate(map(json.loads, files["index.jsonl"].splitlines())):
        label = label_of(entry)
        if label is None or entry["box"][3] < 16:
            continue
        picture = cv2.imdecode(np.frombuffer(files[entry["file"]], np.uint8), cv2.IMREAD_COLOR)
        cv2.imwrite(str(arguments.output / f"{number}.png"), without_paper(picture, entry["box"]))
        index.append({"file": f"{number}.png", "label": label, "text": entry.get("text", "").upper(),
                      "held_out": is_held_out(entry["writer"]), "box": entry["box"]})
    for name, content in sorted(read_archive(arguments.real / "paper.tar.gz").items()):
        if writer := re.search(r"writer\d+", name):
            (arguments.output / Path(name).name).write_bytes(content)
            index.append({"file": Path(name).name, "label": "paper", "held_out": is_held_out(writer[0])})
    (arguments.output / "index.jsonl").write_text("".join(json.dumps(line) + "\n" for line in index))


if __name__ == "__main__":
    main()
