"""Funx's integers agree with Python's, on seeded calculations round the sizes at which a library changes its method."""
import operator
import os
import random
import subprocess
import sys
import unittest
from collections.abc import Callable

OPERATORS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.floordiv, "%": operator.mod,
    "<": operator.lt, "<=": operator.le, "=": operator.eq, "!=": operator.ne, ">": operator.gt, ">=": operator.ge,
    "&&": lambda a, b: bool(a and b), "||": lambda a, b: bool(a or b)}
BITS = [0, 1, 31, 32, 62, 63, 64, 65, 127, 128, 129, 192, 256, 1280, 2560, 2624, 7000]


def any_number(chance: random.Random) -> int:
    bits = chance.choice(BITS)
    # Words that are all ones or all zeros are where carries and guessed quotients go wrong.
    words = sum(chance.choice([0, 1, 2**63, 2**64 - 1]) << shift for shift in range(0, bits, 64))
    magnitude: int = chance.choice([chance.getrandbits(bits), 2**bits, 10**(bits // 3), words])
    magnitude += chance.randint(-1, 1)
    return chance.choice([magnitude, -magnitude])


def any_calculation(chance: random.Random, depth: int) -> tuple[str, int]:
    if depth == 0:
        number = any_number(chance)
        return f"({number})", number
    text, a = any_calculation(chance, depth - 1)
    sign = chance.choice([*OPERATORS, *"+-*//%%^~"])
    if sign == "~":
        return f"(-{text})", -a
    if sign == "^":
        exponent = chance.randint(0, min(200, 20_000 // (a.bit_length() + 1)))
        return f"({text} ^ {exponent})", a**exponent
    other, b = (text, a) if chance.random() < 0.1 else any_calculation(chance, chance.randrange(depth))
    if b == 0 and sign in "/%":
        return text, a
    return f"({text} {sign} {other})", int(OPERATORS[sign](a, b))


class BigIntegers(unittest.TestCase):
    def test_agree_with_python(self) -> None:
        sys.set_int_max_str_digits(0)
        chance = random.Random(int(os.environ.get("SEED", "1")))
        cases = [any_calculation(chance, chance.randint(1, 3)) for _ in range(4000)]
        session = subprocess.run([os.environ["SHAPELANG"], "repl", "--lang", "funx"], check=True, text=True,
                                 input="".join(f"{text}\n" for text, _ in cases), capture_output=True)
        self.assertEqual(session.stderr, "")
        for (text, value), line in zip(cases, session.stdout.splitlines(), strict=True):
            self.assertEqual(line, str(value), text)


if __name__ == "__main__":
    unittest.main()
