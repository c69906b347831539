// Funx's examples.

/** @type {import("./examples.js").Example[]} */
export const EXAMPLES = [
  { title: "sum", text: `3 + 4 * 2` },
  {
    title: "fibonacci",
    text: `Fibo n {
  if n < 2 { n }
  (Fibo n - 1) + (Fibo n - 2)
}

Fibo 6`,
  },
  {
    title: "factorial",
    text: `Factorial n {
  if n < 2 { 1 }
  n * (Factorial n - 1)
}

Factorial 25`,
  },
  {
    title: "gcd",
    text: `Gcd a b {
  while b != 0 {
    rest <- a % b
    a <- b
    b <- rest
  }
  a
}

Gcd 48 18`,
  },
];
