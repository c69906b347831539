/** @typedef {{ title: import("./words.js").Word, text: string }} Example */

/** @type {Example[]} */
export const EXAMPLES = [
  { title: "sum", text: "12 + 3 PRINT" },
  { title: "brackets", text: "( 2 + 3 ) * 4 PRINT" },
  { title: "choice", text: "A = 6 * 7\nB = 5 * 9\nIF A > B (\nA PRINT )\nELSE ( B PRINT )" },
  { title: "countdown", text: "N = 3\nWHILE N > 0 DO\nN PRINT\nN = N - 1\nEND" },
  { title: "table", text: "X = 0\nFOR 10 DO\nX = X + 7\nX PRINT\nEND" },
  { title: "fibonacci", text: "A = 0 ; B = 1\nFOR 10 DO\nB PRINT\nC = A + B\nA = B ; B = C\nEND" },
  {
    title: "primes",
    text: "N = 2\nWHILE N < 20 DO\nX = 2\nWHILE N % X != 0 DO X = X + 1 END\nIF X == N DO N PRINT END\nN = N + 1\nEND",
  },
  {
    title: "factorial",
    text: "DEF F ( N ) DO\nIF N <= 1 DO 1\nELSE N * F ( N - 1 ) END\nEND\nF ( 4 ) PRINT",
  },
];
