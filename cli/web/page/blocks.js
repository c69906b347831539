// Finds a program's blocks, to draw them. It is lenient, since a program that is being built is seldom whole.

import { isNumber } from "./program.js";

/** @import { Figure } from "./program.js" */

/**
 * @typedef {{ row: number, index: number }} Position
 *
 * @typedef {object} Block
 * @property {string} keyword The one that heads it. Brackets in a calculation have none.
 * @property {"DO" | "("} opener
 * @property {Position} first Its keyword.
 * @property {Position} [last] Its END or closing bracket, if it has one yet.
 * @property {Position[]} branches Its ELIFs and its ELSE, and the ends of the branches before them.
 * @property {boolean} [hasElse]
 */

const HEADS = new Set(["IF", "FOR", "WHILE", "DEF"]);
const KEYWORDS = new Set([...HEADS, "ELIF", "ELSE", "DO", "END", "PRINT"]);

/** @param {string} token */
const endsValue = (token) => isNumber(token) || token === ")" || (/^[\p{L}_]/u.test(token) && !KEYWORDS.has(token));

/**
 * The blocks in the order in which they open, so an outer one comes before those inside it.
 * @param {Figure[][]} rows
 */
export function blocksOf(rows) {
  const all = rows.flatMap((figures, row) => figures.map(({ token }, index) => ({ token, at: { row, index } })));
  const functions = new Set(all.filter((_, place) => all[place - 1]?.token === "DEF").map(({ token }) => token));
  /** @type {Block[]} */
  const blocks = [];
  /** @type {Block[]} */
  const open = [];
  /** @type {Block | undefined} */
  let ended;
  /** @type {{ keyword: string, at: Position, depth: number, goesOn?: Block } | undefined} */
  let header;

  /** @type {(opener: Block["opener"], at: Position) => void} */
  const begin = (opener, at) => {
    const block = header?.goesOn ?? {
      keyword: header?.keyword ?? opener,
      opener,
      first: header?.at ?? at,
      branches: [],
    };
    if (!header?.goesOn) blocks.push(block);
    if (open.at(-1) !== block) open.push(block);
    block.last = header = undefined;
  };

  /** @type {(token: string, at: Position, previous: string, next: string) => void} */
  const branch = (token, at, previous, next) => {
    const inner = open.at(-1);
    const choice = (previous === "END" || previous === ")") && ended?.keyword === "IF" ? ended : undefined;
    const inBrackets = choice?.opener === "(" && (token === "ELIF" || next === "(" || next === "IF");
    const isInner = inner?.keyword === "IF" && inner.opener === "DO" && !inner.hasElse;
    const block = isInner && !inBrackets ? inner : choice;
    if (!block) return;
    block.branches.push(...(block.last ? [block.last] : []), at);
    block.hasElse = token === "ELSE" && !(inBrackets && next === "IF");
    header = { keyword: "IF", at, depth: open.length, goesOn: block };
    if (block.opener === "DO" && token === "ELSE" && next !== "DO") begin("DO", at);
  };

  all.forEach(({ token, at }, place) => {
    const previous = all[place - 1]?.token ?? "";
    if (HEADS.has(token)) {
      if (!(previous === "ELSE" && header?.goesOn)) header = { keyword: token, at, depth: open.length };
    } else if (token === "ELSE" || token === "ELIF") {
      branch(token, at, previous, all[place + 1]?.token ?? "");
    } else if (token === "DO") {
      begin("DO", at);
    } else if (token === "(") {
      const endsHeader = previous === "ELSE" || (endsValue(previous) && !functions.has(previous));
      if (header?.depth === open.length && endsHeader) begin("(", at);
      else open.push({ keyword: "", opener: "(", first: at, branches: [] });
    } else if (token === "END" || token === ")") {
      const depth = open.findLastIndex(({ opener }) => opener === (token === "END" ? "DO" : "("));
      const closed = depth < 0 ? [] : open.splice(depth);
      for (const block of closed) block.last = at;
      ended = closed[0];
    }
  });
  return blocks;
}

/**
 * How a row stands to the blocks that take several rows.
 * @typedef {object} Nesting
 * @property {number} depth How far it is indented.
 * @property {{ keyword: string, level: number, part: "top" | "side" | "branch" | "bottom" }[]} brackets
 */

/**
 * @param {Figure[][]} rows
 * @param {Block[]} blocks
 * @returns {Nesting[]}
 */
export function nestingOf(rows, blocks) {
  /** @type {Nesting[]} */
  const nesting = rows.map(() => ({ depth: 0, brackets: [] }));
  for (const { keyword, first, last, branches } of blocks) {
    const end = last?.row ?? rows.length - 1;
    if (end === first.row) continue;
    const level = Math.max(-1, ...nesting[first.row + 1].brackets.map((bracket) => bracket.level)) + 1;
    nesting[first.row].brackets.push({ keyword, level, part: "top" });
    for (let row = first.row + 1; row <= end; row++) {
      const isBranch = branches.some((at) => at.row === row && at.index <= Number(rows[row][0]?.token === ")"));
      const isOutdented = isBranch || (row === last?.row && last.index === 0);
      nesting[row].brackets.push({ keyword, level, part: row === last?.row ? "bottom" : isBranch ? "branch" : "side" });
      if (!isOutdented) nesting[row].depth = level + 1;
    }
  }
  return nesting;
}
