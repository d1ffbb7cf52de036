// @ts-check
/* global RULES, alike, determinant, everywhere, exact, isRational, isZero, minus, multiply, ratio, reciprocal, squareRoot, times, total, transpose */
"use strict";

// The steps of `model/operation.rs`, on the exact numbers of `condition.js`. A step without a value throws a RangeError.

/** @type {(holds: boolean) => void} */
function need(holds) {
  if (!holds) throw new RangeError();
}

/**
 * A prime, or -1, whose root is in `x`. With it `x` is the first part plus the second, which holds that root.
 * @type {(x: Exact) => [Exact, Exact]}
 */
function parted(x) {
  const root = [...x.keys()].find((own) => own !== 1n) ?? 1n;
  let prime = root < 0n ? -1n : 2n;
  while (root % prime !== 0n) prime = prime * prime > root ? root : prime + 1n;
  const has = (/** @type {[bigint, Ratio]} */ [own]) => (prime < 0n ? own < 0n : own % prime === 0n);
  return [exact([...x].filter((term) => !has(term))), exact([...x].filter(has))];
}

/** @type {(x: Exact) => Exact} */
function inverted(x) {
  need(x.size > 0);
  if (x.size === 1) return reciprocal(x);
  const conjugate = minus(...parted(x));
  return times(conjugate, inverted(times(x, conjugate)));
}

/** @type {(x: Exact) => number} */
function signOf(x) {
  need([...x.keys()].every((root) => root > 0n));
  const signs = new Set([...x.values()].map(([top]) => (top < 0n ? -1 : 1)));
  if (signs.size < 2) return [...signs][0] ?? 0;
  const [a, b] = parted(x);
  // Times one of its roots, the second part keeps its sign and is rid of the prime.
  const [first, second] = [signOf(a), signOf(times(b, exact([[[...b.keys()][0], [1n, 1n]]])))];
  return first * second >= 0 ? first || second : first * signOf(minus(times(a, a), times(b, b)));
}

/** @type {(a: Grid) => boolean} */
const isSingle = (a) => a.length === 1 && a[0].length === 1;
/** @type {(a: Grid) => Exact} */
const single = (a) => (need(isSingle(a)), a[0][0]);
/** @type {(a: Grid) => Grid} */
const squared = (a) => (need(a.length === a[0].length), a);
/** @type {(holds: boolean) => Grid} */
const flag = (holds) => [[ratio(holds ? 1n : 0n)]];
/** @type {(x: Exact) => boolean} */
const isWhole = (x) => isRational(x) && (x.get(1n)?.[1] ?? 1n) === 1n;
/** @type {(a: Grid, change: (x: Exact, i: number, j: number) => Exact) => Grid} */
const mapped = (a, change) => a.map((row, i) => row.map((x, j) => change(x, i, j)));
/** @type {(a: Grid) => Grid} */
const identity = (a) => mapped(a, (_, i, j) => ratio(i === j ? 1n : 0n));

/** @type {(x: Exact, least: number, most: number) => number} */
function counted(x, least, most) {
  const value = Number(x.get(1n)?.[0] ?? 0n);
  need(isWhole(x) && least <= value && value <= most);
  return value;
}

/** @type {(a: Grid) => Grid} */
function reduced(a) {
  let [rows, top] = [a, 0];
  for (let j = 0; j < a[0].length; j++) {
    const [before, at] = [rows, top];
    const pivot = before.findIndex((row, i) => i >= at && row[j].size > 0);
    if (pivot < 0) continue;
    const scale = inverted(before[pivot][j]);
    const lead = before[pivot].map((x) => times(x, scale));
    rows = before.map((row, i) => (i === pivot ? before[at] : row)).map((row, i) => (i === at ? lead : row.map((x, k) => minus(x, times(row[j], lead[k])))));
    top++;
  }
  return rows;
}

/** @type {(a: Grid, exponent: number) => Grid} */
function raised(a, exponent) {
  if (exponent === 0) return identity(a);
  return exponent % 2 ? multiply(a, raised(a, exponent - 1)) : raised(multiply(a, a), exponent / 2);
}

/** `and` and `or` are in `judge.js`, which leaves their second argument alone. @type {Record<string, (...grids: Grid[]) => Grid>} */
const OPERATIONS = {
  add(a, b) {
    if (isSingle(a)) return mapped(b, (x) => total([x, a[0][0]]));
    return mapped(a, (x, i, j) => total([x, alike(a, b) ? b[i][j] : single(b)]));
  },
  subtract: (a, b) => OPERATIONS.add(a, mapped(b, (x) => minus(ratio(0n), x))),
  multiply(a, b) {
    if (isSingle(a)) return mapped(b, (x) => times(x, a[0][0]));
    return isSingle(b) ? OPERATIONS.multiply(b, a) : multiply(a, b);
  },
  divide: (a, b) => OPERATIONS.multiply([[inverted(single(b))]], a),
  power: (a, b) => raised(squared(a), counted(single(b), 0, 1000)),
  transpose: (a) => transpose(a),
  beside: (a, b) => transpose(OPERATIONS.above(transpose(a), transpose(b))),
  above: (a, b) => (need(a[0].length === b[0].length), [...a, ...b]),
  select: (a, rows, columns) => rows.flat().map((i) => columns.flat().map((j) => a[counted(i, 1, a.length) - 1][counted(j, 1, a[0].length) - 1])),
  rank: (a) => [[ratio(BigInt(reduced(a).filter((row) => !isZero([row])).length))]],
  det: (a) => [[determinant(squared(a))]],
  inverse(a) {
    const rows = reduced(OPERATIONS.beside(squared(a), identity(a)));
    need(rows.every((row, i) => row[i].size > 0));
    return rows.map((row) => row.slice(a.length));
  },
  rref: reduced,
  trace: (a) => [[total(squared(a).map((row, i) => row[i]))]],
  dot(a, b) {
    need([a, b].every((own) => own.length === 1 || own[0].length === 1));
    return multiply([a.flat()], transpose([b.flat()]));
  },
  norm(a) {
    const sum = total(OPERATIONS.abs(a).flat().map((x) => times(x, x)));
    const [top, bottom] = sum.get(1n) ?? [0n, 1n];
    need(isRational(sum));
    return [[times(squareRoot(ratio(top)), reciprocal(squareRoot(ratio(bottom))))]];
  },
  abs: (a) => mapped(a, (x) => times(x, ratio(BigInt(signOf(x))))),
  isinteger: (a) => flag(everywhere(a, isWhole)),
  equal: (a, b) => flag(RULES.equal(a, b)),
  less: (a, b) => flag(signOf(minus(single(a), single(b))) < 0),
  not: (a) => flag(single(a).size === 0),
};
