"""Gathers the public ink collections into one file of labelled strokes for the page generator.

Each output line is {"label", "writer", "held_out", "strokes"}. Held-out drawings are never trained on. They are chosen
by writer, or by drawing where a collection names no writers.
"""
import argparse
import gzip
import json
import tarfile
import zlib
from collections import Counter
from pathlib import Path
from typing import Any, Iterator, Optional

import cv2
import numpy as np

Strokes = list[Any]
Drawing = tuple[str, str, Strokes]  # label, writer, strokes

HELD_OUT_ONE_IN = 7
# Writers differ a hundredfold in how much they drew, so these are chosen by name to hold out about a seventh.
HELD_OUT_SHAPE_WRITERS = {"user.if3", "user.nld", "user.u02", "user.u07", "user.u18"}
DETEXIFY_LABELS = {"times": "×", "||": "∥", "div": "÷", "equiv": "foreign",
                   **{sign: sign for sign in "* ^ - / = % < > ≠".split()}}
# These prompts do not settle the number of sides, so the corners are counted.
POLYGONS_BY_PROMPT = {
    "other": {5: "pentagon", 6: "hexagon"},
    "diamond": {4: "diamond"},
    "hexagon": {5: "pentagon", 6: "hexagon"},
    "octagon": {8: "octagon"},
}
PHOTOGRAPHED_LABELS = {"plus": "+", "slash": "/", "minus": "-"}
PHOTOGRAPHS_OF_EACH = 150  # They are by few writers, who must not outweigh the rest.
# 500 of each digit in turn. A tablet changes how people write, and these were scanned from paper.
DIGIT_SHEET, DIGIT_SIDE = Path("/usr/share/doc/opencv-doc/examples/data/digits.png"), 20
# No collection has signs that are none of ours, so those of fonts are thinned to pen paths.
FOREIGN_SIGNS = "αβγδζθλμξπσφψωΓΔΘΞΠΣΦΨΩЖЯБДЛШЮ√∞∫∂∇∀∃∈∩⊂⊥∠±≈≡¬→←↑↓↔⇒?¿#&@$€£§¶~[]{}♡☆☺☹♪☼✓"
FOREIGN_FONTS = ["dejavu/DejaVuSans", "dejavu/DejaVuSans-Oblique", "dejavu/DejaVuSansMono", "freefont/FreeSerif",
                 "freefont/FreeMono"]
SLOPPY = 0.22  # Lets in overshoots and retraced sides, where the prompt can be trusted.


def read_lines(path: Path) -> Iterator[tuple[int, dict[str, Any]]]:
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        yield from enumerate(map(json.loads, lines))


def points_of(strokes: Strokes) -> Any:
    return np.concatenate([np.asarray(stroke, np.float32).reshape(-1, 2) for stroke in strokes])


def trace(image: Any, holes: bool = False) -> Strokes:
    """Follows the centre lines of a raster drawing, out and back, so that any pen can draw it again."""
    ink = cv2.resize(255 - image, None, fx=2, fy=2, interpolation=cv2.INTER_CUBIC)
    skeleton = cv2.ximgproc.thinning(np.where(ink > 110, 255, 0).astype(np.uint8))
    strokes = []
    for contour in cv2.findContours(skeleton, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0]:
        strokes.append(smooth_loop(contour))
    loops, nesting = cv2.findContours(skeleton, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_NONE)
    if len(loops) > len(strokes) + (0 if holes else 1):  # In an outline, a lone hole only repeats the outer contour.
        strokes += [smooth_loop(loop) for loop, link in zip(loops, nesting[0]) if link[3] >= 0]
    return strokes


def smooth_loop(contour: Any) -> Any:
    loop = contour.reshape(-1, 2).astype(np.float32)
    loop = sum(np.roll(loop, shift, axis=0) for shift in range(-2, 3)) / 5
    return np.vstack([loop[::3], loop[:1]])


def hull_distances(strokes: Strokes) -> tuple[list[Any], Any]:
    """From each stroke's pixels to the convex hull, and from the hull's to the ink, in a square of 60 pixels."""
    points = points_of(strokes)
    points = ((points - points.min(0)) * 60 / np.maximum(np.ptp(points, axis=0), 1) + 2).astype(np.int32)
    rim = cv2.polylines(np.full((64, 64), 255, np.uint8), [cv2.convexHull(points)], True, 0)
    inks = [cv2.polylines(np.full_like(rim, 255), [np.vstack([part, part[-1:]])], False, 0)
            for part in np.split(points, np.cumsum([len(stroke) for stroke in strokes])[:-1])]
    depth = cv2.distanceTransform(rim, cv2.DIST_L2, 3)
    return [depth[ink == 0] for ink in inks], cv2.distanceTransform(np.min(inks, axis=0), cv2.DIST_L2, 3)[rim == 0]


def hugs_its_hull(strokes: Strokes, slack: float = 0.08) -> bool:
    """True of a single convex outline: no mark in it, little ink far inside it, and no long side missing."""
    depths, missing = hull_distances(strokes)
    if any(depth.min() > 6 for depth in depths):
        return False
    return bool((np.concatenate(depths) > 9).mean() < slack and (missing > 7).mean() < 1.3 * slack)


def as_spiral(strokes: Strokes) -> Optional[Strokes]:
    """An ellipse in one stroke whose end runs far inside it, made round."""
    flat, slimness = laid_flat(strokes)
    depths, missing = hull_distances(flat)
    is_spiral = len(strokes) == 1 and slimness < 3.5 and depths[0].max() > 12 and (missing > 7).mean() < 0.2
    return [stroke * (1, slimness) for stroke in flat] if is_spiral else None


def steady_corner_count(strokes: Strokes) -> int:
    """The number of corners if it is the same over a range of tolerances, and otherwise zero."""
    hull = cv2.convexHull(points_of(strokes))
    length = cv2.arcLength(hull, True)
    counts = {len(cv2.approxPolyDP(hull, share * length, True)) for share in (0.011, 0.015, 0.02)}
    return counts.pop() if len(counts) == 1 else 0


def laid_flat(strokes: Strokes) -> tuple[Strokes, float]:
    """Turns a drawing so that its long side is level, and gives its length over its width."""
    _, (width, height), degrees = cv2.minAreaRect(points_of(strokes))
    angle = np.radians(degrees + (90 if height > width else 0))
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    return [np.asarray(stroke) @ turn for stroke in strokes], max(width, height) / max(min(width, height), 1e-3)


def as_outline(prompt: str, strokes: Strokes) -> Optional[tuple[str, Strokes]]:
    """Gives the label of a drawing that answers its prompt, and None for one that does not."""
    flat, slimness = laid_flat(strokes)
    if prompt == "line":
        return ("line", flat) if slimness > 9 and len(strokes) == 1 else None
    if prompt == "other" and not hugs_its_hull(strokes):
        return ("doodle", strokes) if slimness < 2.5 and len(strokes) <= 4 else None
    if prompt == "diamond" and steady_corner_count(strokes) == 5:  # A gem: its outline, without the facets.
        hull = cv2.convexHull(points_of(strokes)).reshape(-1, 2)
        return "pentagon", [np.vstack([hull, hull[:1]])]
    if prompt in POLYGONS_BY_PROMPT:
        is_polygon = slimness < 1.8 and hugs_its_hull(strokes)
        label = POLYGONS_BY_PROMPT[prompt].get(steady_corner_count(strokes)) if is_polygon else None
        return (label, strokes) if label else None
    if prompt in ("rectangle", "square"):
        if slimness > 7 or not hugs_its_hull(flat, SLOPPY):
            return None
        return ("oblong" if slimness > 2.2 else "square"), flat
    if prompt in ("circle", "ellipse", "triangle") and slimness < 2 and hugs_its_hull(strokes, SLOPPY):
        return ("circle" if prompt == "ellipse" else prompt), strokes
    return None


def is_legible(label: str, strokes: Strokes) -> bool:
    """Drops the commonest labelling slips: signs whose proportions rule their label out."""
    width, height = np.ptp(points_of(strokes), axis=0) + 1e-3
    if label == "-":
        return bool(width > 3 * height)
    if label == "=":  # A tablet's pen drags between the bars, and then they are a Σ.
        bars = [np.ptp(points_of([stroke]), axis=0) for stroke in strokes]
        return len(bars) == 2 and all(across > 3.5 * down for across, down in bars)
    if label == "/":
        return bool(0.2 < width / height < 2)
    if label in ("(", ")", ";"):
        return bool(width < 0.8 * height and (label != ";" or len(strokes) > 1))
    return bool(max(width, height) > 4 and len(strokes) <= 6)


def shape_drawings(folder: Path) -> Iterator[Drawing]:
    with tarfile.open(folder / "hds.tar.gz") as archive:
        for member in archive:
            file = archive.extractfile(member) if member.name.endswith(".png") else None
            if file is None:
                continue
            writer, _, prompt, _ = member.name.split("/")
            strokes = trace(cv2.imdecode(np.frombuffer(file.read(), np.uint8), cv2.IMREAD_GRAYSCALE))
            if strokes and (outline := as_outline(prompt, strokes)):
                yield outline[0], writer, outline[1]
            if strokes and prompt == "ellipse" and (spiral := as_spiral(strokes)):
                yield "spiral", writer, spiral
    for name in ("quickdraw", "detexify"):
        for index, line in read_lines(folder / f"{name}.jsonl.gz"):
            if outline := as_outline(line["label"], line["strokes"]):
                yield outline[0], f"{name}-{index}", outline[1]
    for index, line in read_lines(folder / "quickdraw-polygons.jsonl.gz"):
        yield line["label"], f"polygons-{index}", line["strokes"]


def written_drawings(folder: Path) -> Iterator[Drawing]:
    for _, line in read_lines(folder / "unipen-chars.jsonl.gz"):
        if is_legible(line["label"], line["strokes"]):
            yield line["label"], line["writer"], line["strokes"]
    for _, line in read_lines(folder / "unipen-words.jsonl.gz"):
        yield "word", line["writer"], line["strokes"]
        if line["label"] in ("IF", "FOR", "DO", "END", "ELSE", "WHILE", "PRINT"):
            yield line["label"], line["writer"], line["strokes"]
    for _, line in read_lines(folder / "pendigits.jsonl.gz"):
        if zlib.crc32(repr(line["strokes"]).encode()) % 2:  # Half of them: there are only 44 writers.
            yield line["label"], "pendigits-" + line["writer"], line["strokes"]
    for index, line in read_lines(folder / "detexify.jsonl.gz"):
        label = DETEXIFY_LABELS.get(line["label"])
        if label and is_legible(label, line["strokes"]):
            yield label, f"detexify-{index}", line["strokes"]


def photographed_drawings(folder: Path) -> Iterator[Drawing]:
    taken: Counter[str] = Counter()
    with tarfile.open(folder / "bhmsds.tar.gz") as archive:
        for member in archive:
            name = Path(member.name).parent.name
            file = archive.extractfile(member) if member.name.endswith("0.png") else None
            if file is None or taken[name] == PHOTOGRAPHS_OF_EACH:
                continue
            taken[name] += 1
            image = cv2.imdecode(np.frombuffer(file.read(), np.uint8), cv2.IMREAD_GRAYSCALE)
            strokes = trace(cv2.resize(np.pad(image, 3, constant_values=255), None, fx=2, fy=2), holes=True)
            label = PHOTOGRAPHED_LABELS.get(name, name)
            if strokes and is_legible(label, strokes):
                yield label, "bhmsds", strokes


def scanned_digits(_: Path) -> Iterator[Drawing]:
    sheet = cv2.imread(str(DIGIT_SHEET), cv2.IMREAD_GRAYSCALE)
    if sheet is None:
        raise SystemExit(f"Cannot read {DIGIT_SHEET}. Debian's opencv-doc has it.")
    cells = (255 - sheet).reshape(-1, DIGIT_SIDE, sheet.shape[1] // DIGIT_SIDE, DIGIT_SIDE).swapaxes(1, 2)
    for digit, images in enumerate(cells.reshape(10, -1, DIGIT_SIDE, DIGIT_SIDE)):
        for index, image in enumerate(images):
            image = cv2.resize(np.pad(image, 2, constant_values=255), None, fx=3, fy=3, interpolation=cv2.INTER_CUBIC)
            # A small loop stays open only in the paler picture, and a fine line stays whole only in the darker.
            for paler in (cv2.subtract(image, 30), cv2.add(image, 25)):
                pieces = cv2.connectedComponents(np.uint8(paler < 145))[0] - 1
                strokes = trace(paler, holes=True)
                if 0 < pieces <= (2 if digit == 5 else 1) and (digit not in (6, 8) or len(strokes) > pieces):
                    yield str(digit), f"opencv-{digit}-{index}", strokes


def foreign_drawings(_: Path) -> Iterator[Drawing]:
    for number, name in enumerate(FOREIGN_FONTS):
        font = cv2.freetype.createFreeType2()
        font.loadFontData(f"/usr/share/fonts/truetype/{name}.ttf", 0)
        for sign in FOREIGN_SIGNS:
            image = np.full((130, 130, 3), 255, np.uint8)
            font.putText(image, sign, (20, 95), 80, (0, 0, 0), -1, cv2.LINE_AA, True)
            if strokes := trace(image[..., 0], holes=True):
                yield "foreign", f"font-{number}-{sign}", strokes


def is_held_out(writer: str) -> bool:
    if writer.startswith("user."):
        return writer in HELD_OUT_SHAPE_WRITERS
    return zlib.crc32(writer.encode()) % HELD_OUT_ONE_IN == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ink", type=Path, help="the folder of ink collections")
    parser.add_argument("output", type=Path)
    arguments = parser.parse_args()
    counts: Counter[tuple[str, bool]] = Counter()
    with arguments.output.open("w", encoding="utf-8") as output:
        for source in (shape_drawings, written_drawings, photographed_drawings, scanned_digits, foreign_drawings):
            for label, writer, strokes in source(arguments.ink):
                rounded = [np.round(np.asarray(stroke, float), 1).ravel().tolist() for stroke in strokes]
                line = {"label": label, "writer": writer, "held_out": is_held_out(writer), "strokes": rounded}
                print(json.dumps(line, separators=(",", ":")), file=output)
                counts[label, is_held_out(writer)] += 1
    for label in sorted({label for label, _ in counts}):
        print(f"{label}: {counts[label, False]} to train on, {counts[label, True]} held out")


if __name__ == "__main__":
    main()
