def main() -> None:
    s, i = 0, 0
    while i < 20000000:
        s = (s + i * 3) % 1000003
        i = i + 1
    print(s)


main()
