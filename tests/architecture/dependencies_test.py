"""Dependencies run one way, between folders' includes and between CMake's targets."""
import graphlib
import os
import re
import subprocess
import tempfile
import unittest
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FEATURES = {"cli/challenges", "cli/desk", "cli/evaluator", "cli/grading", "cli/live", "cli/web"}
Graph = dict[str, set[str]]


def includes() -> Graph:
    graph: Graph = defaultdict(set)
    for top in ("cli", "datasets", "lang", "vision"):
        for file in (ROOT / top).rglob("*.[ch]pp"):
            folder = file.parent.relative_to(ROOT).as_posix()
            graph[folder] |= set(re.findall(r'#include "(.+)/', file.read_text(encoding="utf-8"))) - {folder}
    return graph


def links() -> Graph:
    with tempfile.TemporaryDirectory() as build:
        subprocess.run([os.environ.get("CMAKE", "cmake"), "-S", ROOT, "-B", build, f"--graphviz={build}/links.dot",
                        "-DSHAPELANG_STATIC_OPENCV=OFF"], check=True, stdout=subprocess.DEVNULL)
        text = Path(build, "links.dot").read_text(encoding="utf-8")
    graph: Graph = defaultdict(set)
    for user, used in re.findall(r"// (shapelang\w*) -> (shapelang_\w+)", text):
        graph[user].add(used)
    return graph


def reached_from(start: str, graph: Graph) -> set[str]:
    return {each for used in graph[start] for each in {used} | reached_from(used, graph)}


def part_of(folder: str) -> str:
    return "/".join(folder.split("/")[:2 if folder.startswith("cli/") else 1])


class Dependencies(unittest.TestCase):
    def test_includes(self) -> None:
        graph = includes()
        self.assertIn("lang/base", graph["lang/vm"])
        graphlib.TopologicalSorter(graph).prepare()
        allowed: Graph = {"lang": set(), "vision": {"lang"}}
        allowed |= {part: {"lang", "vision"} for part in ("datasets", "cli/core")}
        allowed |= {feature: {"lang", "vision", "cli/core"} for feature in FEATURES}
        allowed["cli/challenges"] |= {"cli/grading"}
        allowed["cli/web"] |= {"cli/challenges"}
        allowed["cli/desk"] |= {"cli/challenges", "cli/grading", "cli/web"}
        for folder, used in graph.items():
            part, parts = part_of(folder), set(map(part_of, used))
            self.assertFalse(parts - {part} - allowed.get(part, parts - {"datasets"}), folder)

    def test_links(self) -> None:
        graph = links()
        graphlib.TopologicalSorter(graph).prepare()
        product = reached_from("shapelang", graph)
        self.assertIn("shapelang_lang", product)
        self.assertFalse(product & {"shapelang_generator", "shapelang_clips"})
        pupils_site = reached_from("shapelang_web", graph)
        self.assertFalse(pupils_site & {"shapelang_desk", "shapelang_grading", "shapelang_live"})


if __name__ == "__main__":
    unittest.main()
