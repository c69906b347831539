"""The longest program that is let in either compiles or is refused, within the limit on memory."""
import itertools
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

MEBIBYTE = 2**20
TEXT_LIMIT = 16 * MEBIBYTE - 100
MEMORY_LIMIT = 256 * MEBIBYTE


def write_program(path: Path, start: str, unit: str, end: str) -> None:
    """In pieces, since a child's peak memory starts from its parent's. Each @ becomes a number of its own."""
    with path.open("w", encoding="utf-8") as file:
        size = file.write(start)
        for first in itertools.count(step=1000):
            piece = "".join(unit.replace("@", str(first + n)) for n in range(1000)) if "@" in unit else unit * 1000
            size += len(piece.encode())
            if size > TEXT_LIMIT:
                break
            file.write(piece)
        file.write(end)


class CompileMemory(unittest.TestCase):
    def outcome(self, extension: str, start: str, unit: str, end: str) -> str:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, f"long.{extension}")
            write_program(path, start, unit, end)
            with subprocess.Popen([os.environ["SHAPELANG"], "run", "--json", path], stdout=subprocess.PIPE) as child:
                assert child.stdout
                reply = json.load(child.stdout)
                peak = os.wait4(child.pid, 0)[2].ru_maxrss * 1024
        self.assertLess(peak, MEMORY_LIMIT, unit)
        return str(reply["error"]["code"]) if reply["error"] else " ".join(reply["output"])

    def test_many_statements_run(self) -> None:
        self.assertEqual(self.outcome("funx", "", "1 ", ""), "1")
        self.assertEqual(self.outcome("funx", "x <- 7\n", "x <- x * 1\n", "x"), "7")
        self.assertEqual(self.outcome("shape", "X = 7\n", "X = X * 1\n", "X PRINT"), "7")

    def test_the_rest_is_refused(self) -> None:
        for case in [("funx", "F {", "1 ", "}"), ("funx", "", "1+", "1"), ("funx", "", "F@{}", ""),
                     ("funx", "F ", "a ", "{}"), ("mng", "", "culito a@:mango;", ""), ("shape", "", "1+", "1"),
                     ("shape", "", "-", "1"), ("shape", "", "A@=1;", ""), ("asm", "", "L@:\n", "")]:
            with self.subTest(case):
                self.assertEqual(self.outcome(*case), "program-too-big")


if __name__ == "__main__":
    unittest.main()
