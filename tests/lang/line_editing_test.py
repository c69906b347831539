"""`repl` at a terminal."""
import os
import pty
import select
import subprocess
import termios
import time
import unittest

UP, LEFT, DELETE, HOME, END_OF_INPUT = "\x1b[A", "\x1b[D", "\x1b[3~", "\x01", "\x04"


class LineEditing(unittest.TestCase):
    def results_of(self, language: str, lines: list[str]) -> list[str]:
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        modes = termios.tcgetattr(terminal)
        with subprocess.Popen([os.environ["SHAPELANG"], "repl", "--lang", language], stdin=terminal, stderr=terminal,
                              stdout=subprocess.PIPE, text=True, env={"TERM": "xterm", "LC_ALL": "C"}) as repl:
            try:
                for keys in [*(line + "\r" for line in lines), END_OF_INPUT]:
                    self.wait_for_the_editor(keyboard, terminal)
                    os.write(keyboard, keys.encode())
                results = repl.communicate(timeout=60)[0].split()
            finally:
                repl.kill()
        self.assertEqual(termios.tcgetattr(terminal), modes)
        return results

    def wait_for_the_editor(self, keyboard: int, terminal: int) -> None:
        """Until it has shown a prompt on a new line, and the terminal has stopped gathering lines by itself."""
        shown = b""
        deadline = time.monotonic() + 60
        while not shown.endswith((b"\n> ", "\n… ".encode())) or termios.tcgetattr(terminal)[3] & termios.ICANON:
            self.assertLess(time.monotonic(), deadline, shown)
            if select.select([keyboard], [], [], 0.02)[0]:
                shown += os.read(keyboard, 4096)

    def test_edits_and_remembers(self) -> None:
        self.assertEqual(self.results_of("funx", [f"2 * 4{LEFT}1", f"{UP}{HOME}{DELETE}3"]), ["28", "42"])

    def test_takes_any_script_and_entries_of_several_lines(self) -> None:
        self.assertEqual(self.results_of("shapelang", ["DEF F ( AÑO ) DO", "\tAÑO × 2 END", "F ( 4 )"]), ["8"])


if __name__ == "__main__":
    unittest.main()
