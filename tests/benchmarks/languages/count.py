def main() -> None:
    s, i = 0, 0
    for _ in range(20000000):
        i = i + 1
        s = s + i
    print(s)


main()
