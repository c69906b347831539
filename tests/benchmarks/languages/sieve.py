def main() -> None:
    n = 10000000
    crossed = [False] * (n + 1)
    primes = 0
    for i in range(2, n + 1):
        if not crossed[i]:
            primes += 1
            j = i * i
            while j <= n:
                crossed[j] = True
                j += i
    print(primes)


main()
