import sys


def factorial(n: int) -> int:
    if n < 2:
        return 1
    return n * factorial(n - 1)


sys.setrecursionlimit(6000)
sys.set_int_max_str_digits(0)
print(factorial(5000))
