// @ts-check
/* exported readEntry */
"use strict";

// Exact numbers, and the rules of `model/open.rs` that a condition is made of.

/** @typedef {[bigint, bigint]} Ratio The denominator is positive. */
/** @typedef {Map<bigint, Ratio>} Exact The multiple of each square root, none of them zero. */
/** @typedef {Exact[][]} Grid */

/** @type {(a: bigint, b: bigint) => bigint} */
const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

/** @type {(terms: [bigint, Ratio][]) => Exact} */
function exact(terms) {
  /** @type {Exact} */
  const sum = new Map();
  for (const [root, [top, bottom]] of terms) {
    const [a, b] = sum.get(root) ?? [0n, 1n];
    const [over, under] = [a * bottom + top * b, b * bottom];
    const common = gcd(over, under) * (under < 0n ? -1n : 1n);
    if (over === 0n) sum.delete(root);
    else sum.set(root, [over / common, under / common]);
  }
  return sum;
}

/** @type {(top: bigint, bottom?: bigint) => Exact} */
const ratio = (top, bottom = 1n) => exact([[1n, [top, bottom]]]);
/** @type {(values: Exact[]) => Exact} */
const total = (values) => exact(values.flatMap((value) => [...value]));

/** @type {(x: Exact, y: Exact) => Exact} */
function times(x, y) {
  return exact([...x].flatMap(([m, [a, b]]) => [...y].map(([n, [c, d]]) => {
    const common = gcd(m, n);
    const sign = m < 0n && n < 0n ? -1n : 1n;
    return /** @type {[bigint, Ratio]} */ ([(m * n) / (common * common), [sign * a * c * common, b * d]]);
  })));
}

/** @type {(x: Exact, y: Exact) => Exact} */
const minus = (x, y) => total([x, times(ratio(-1n), y)]);

/** @type {(x: Exact) => Exact} */
function squareRoot(x) {
  const [top, bottom] = x.get(1n) ?? [0n, 1n];
  let [under, outside] = [top * bottom, 1n];
  if (!isRational(x) || under * under > 10n ** 24n) throw new SyntaxError();
  for (let d = 2n; d * d <= (under < 0n ? -under : under); d++) {
    while (under % (d * d) === 0n) [under, outside] = [under / (d * d), outside * d];
  }
  return under === 0n ? ratio(0n) : exact([[under, [outside, bottom]]]);
}

/** @type {(x: Exact) => Exact} */
function reciprocal(x) {
  if (x.size !== 1) throw new SyntaxError();
  const [[root, [top, bottom]]] = x;
  return exact([[root, [bottom, top * root]]]);
}

/** @type {(x: Exact) => boolean} */
const isRational = (x) => [...x.keys()].every((root) => root === 1n);

/** Of at most two terms, the one with the larger square decides. @type {(x: Exact) => boolean} */
function isNonNegative(x) {
  const terms = [...x];
  /** @type {(own: [bigint, Ratio], other: [bigint, Ratio]) => bigint} */
  const square = ([root, [top]], [, [, bottom]]) => root * (top * bottom) ** 2n;
  const larger = terms.length === 2 && square(terms[1], terms[0]) > square(terms[0], terms[1]) ? 1 : 0;
  return terms.length === 0 || (terms.every(([root]) => root > 0n) && terms[larger][1][0] > 0n);
}

/**
 * Reads one entry. Arithmetic that is still to be done is a syntax error.
 * @type {(text: string, sums: boolean) => Exact}
 */
function readEntry(text, sums) {
  /** @type {string[]} */
  const tokens = text.replace(/[−–]/g, "-").match(/\d+\.?\d*|\.\d+|sqrt|./g) ?? [];
  const take = (/** @type {string} */ token) => tokens[0] === token && Boolean(tokens.shift());
  // Each part comes with whether it was written without a root.
  /** @type {() => [Exact, boolean]} */
  const factor = () => {
    if (take("+")) return factor();
    if (take("-")) {
      const [value, plain] = factor();
      return [minus(ratio(0n), value), plain];
    }
    if (sums && take("i")) return [squareRoot(ratio(-1n)), false];
    const isRoot = take("sqrt");
    if (take("(")) {
      const [value, plain] = sum();
      if (!take(")") || (isRoot && !sums && !isNonNegative(value))) throw new SyntaxError();
      return isRoot ? [squareRoot(value), false] : [value, plain];
    }
    const [whole, decimals = ""] = (tokens.shift() ?? "").split(".");
    if (isRoot || !/^\d+$/.test(whole + decimals)) throw new SyntaxError();
    return [ratio(BigInt(whole + decimals), 10n ** BigInt(decimals.length)), true];
  };
  /** @type {() => [Exact, boolean]} */
  const product = () => {
    let [value, plain] = factor();
    for (let count = 1; tokens.length > 0 && !"+-)".includes(tokens[0]); count++) {
      const divides = take("/");
      if (!divides) take("*");
      const [next, alsoPlain] = factor();
      if (plain && alsoPlain && (!divides || count > 1)) throw new SyntaxError();
      [value, plain] = [times(value, divides ? reciprocal(next) : next), plain && alsoPlain];
    }
    return [value, plain];
  };
  /** @type {() => [Exact, boolean]} */
  const sum = () => {
    const first = product();
    if (tokens.length === 0 || tokens[0] === ")") return first;
    const second = product();
    if (!sums || (first[1] && second[1])) throw new SyntaxError();
    return [total([first[0], second[0]]), false];
  };
  const [value] = sum();
  if (tokens.length > 0) throw new SyntaxError();
  return value;
}

/** @type {(a: Grid) => Grid} */
const transpose = (a) => a[0].map((_, j) => a.map((row) => row[j]));

/** @type {(a: Grid, b: Grid) => Grid} */
function multiply(a, b) {
  if (a[0].length !== b.length) throw new RangeError();
  return a.map((row) => transpose(b).map((column) => total(row.map((x, k) => times(x, column[k])))));
}

/** @type {(a: Grid) => Exact} */
function determinant(a) {
  if (a.length === 0) return ratio(1n);
  const minor = (/** @type {number} */ j) => a.slice(1).map((row) => row.filter((_, k) => k !== j));
  return total(a[0].map((x, j) => times(times(ratio(j % 2 ? -1n : 1n), x), determinant(minor(j)))));
}

/** @type {(a: Grid, rule: (x: Exact, i: number, j: number) => boolean) => boolean} */
const everywhere = (a, rule) => a.every((row, i) => row.every((x, j) => rule(x, i, j)));
/** @type {(a: Grid, b: Grid) => boolean} */
const alike = (a, b) => a.length === b.length && a[0].length === b[0].length;
/** @type {(x: Exact, y: Exact) => boolean} */
const same = (x, y) => minus(x, y).size === 0;
/** @type {(a: Grid) => boolean} */
const isZero = (a) => everywhere(a, (x) => x.size === 0);

/** @type {Record<string, (...grids: Grid[]) => boolean>} */
const RULES = {
  equal: (a, b) => alike(a, b) && everywhere(a, (x, i, j) => same(x, b[i][j])),
  sameentries: (a, b) => {
    const often = (/** @type {Exact} */ x, /** @type {Grid} */ grid) => grid.flat().filter((y) => same(x, y)).length;
    return a.flat().length === b.flat().length && everywhere(b, (x) => often(x, a) === often(x, b));
  },
  within: (a, low, high) =>
    alike(a, low) && everywhere(a, (x, i, j) => isNonNegative(minus(x, low[i][j])) && isNonNegative(minus(high[i][j], x))),
  independent: (a) => a.length <= a[0].length && determinant(multiply(a, transpose(a))).size > 0,
  basis: (a, b) =>
    isZero(b) ? isZero(a) : alike(a, b) && RULES.independent(a) && a.every((row) => !RULES.independent([...b, row])),
  orthonormal: (a) => [RULES.diagonal, RULES.unitdiagonal].every((rule) => rule(multiply(transpose(a), a))),
  diagonal: (a) => everywhere(a, (x, i, j) => i === j || x.size === 0),
  upper: (a) => everywhere(a, (x, i, j) => i <= j || x.size === 0),
  unitdiagonal: (a) => everywhere(a, (x, i, j) => i !== j || same(x, ratio(1n))),
  nonnegative: (a) => everywhere(a, isNonNegative),
  holds: (a) => RULES.equal(a, [[ratio(1n)]]),
};
