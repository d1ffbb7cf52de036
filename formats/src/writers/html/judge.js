// @ts-check
/* global OPERATIONS, RULES, flag, multiply, need, ratio, readEntry, single, tickShare, transpose, verdict */
"use strict";

// Judges an answer by its condition.

/** @typedef {string | [string, ...unknown[]]} Term */
/** @typedef {[string, ...Term[]]} Call */
/** @typedef {{ input: string, tests: Call[], weight: number, ticks: boolean }} Part */
/**
 * @typedef {object} Condition
 * @property {Call[]} tests
 * @property {Record<string, string[][]>} known
 * @property {string[]} lists
 * @property {boolean} alone
 * @property {boolean} sums
 * @property {string} refusal
 * @property {Part[]} [parts] Each is marked by itself.
 * @property {Call[]} [working]
 * @property {boolean} [whole] Whether only all parts together earn anything.
 */

/**
 * Whether all of `tests` hold of the text typed in each input. It throws a SyntaxError for what is not a number.
 * @type {(condition: Condition, typed: Record<string, string>, tests: Call[], turnSquare?: boolean) => boolean}
 */
function holds(condition, typed, tests, turnSquare = false) {
  /** @type {Map<string, Grid>} */
  const worked = new Map();
  /** @type {(call: Call) => Grid} */
  const step = ([name, ...terms]) => {
    if (name !== "and" && name !== "or") return OPERATIONS[name](...terms.map(value));
    const isTrue = (/** @type {Term} */ term) => single(value(term)).size > 0;
    return flag(name === "and" ? terms.every(isTrue) : terms.some(isTrue));
  };
  /** @type {(term: Term) => Grid} */
  const value = (term) => {
    if (typeof term !== "string") {
      const operands = /** @type {Term[]} */ (term.slice(1)).map(value);
      if (term[0] === "diagonal") return operands[0].map(([x], i, all) => all.map((_, j) => (i === j ? x : ratio(0n))));
      return term[0] === "transpose" ? transpose(operands[0]) : operands.reduce(multiply);
    }
    if (term in condition.known) return condition.known[term].map((row) => row.map((text) => readEntry(text, true)));
    if (condition.working && term.startsWith("worked_")) {
      const result = worked.get(term) ?? step(condition.working[Number(term.slice("worked_".length))]);
      worked.set(term, result);
      return result;
    }
    const rows = typed[term].trim().split(/\s*\n\s*/).map((line) => line.split(/[\s,]+/));
    need(rows.every((row) => row.length === rows[0].length));
    const grid = rows.map((row) => row.map((text) => readEntry(text, condition.sums)));
    const name = condition.lists.find((list) => term === `typed_${list}`);
    const width = name && condition.known[`key_${name}`][0].length;
    // Vectors may be typed as columns.
    return grid.length === width && (grid[0].length !== width || turnSquare) ? transpose(grid) : grid;
  };
  return tests.every(([rule, ...terms]) => RULES[rule](...terms.map(value)));
}

/**
 * The share of its mark that a part earns.
 * @type {(condition: Condition, typed: Record<string, string>, part: Part) => number}
 */
function partShare(condition, typed, { input, tests, ticks }) {
  const text = typed[`typed_${input}`];
  if (ticks) return tickShare(text.split("\n").map((tick) => tick === "1"), condition.known[`key_${input}`].map(([tick]) => tick === "1"));
  try {
    return text.trim() && holds(condition, typed, tests) ? 1 : 0;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    return 0;
  }
}

/**
 * What to say of the text typed in each input.
 * @type {(condition: Condition, typed: Record<string, string>) => string}
 */
function judge(condition, typed) {
  const { parts, tests, alone, whole = false } = condition;
  try {
    if (parts) return verdict(parts.map((part) => ({ share: partShare(condition, typed, part), weight: part.weight })), whole);
    return holds(condition, typed, tests) || holds(condition, typed, tests, alone) ? "Correct." : "Not right.";
  } catch (error) {
    return error instanceof SyntaxError ? condition.refusal : "Not right: the sizes do not fit.";
  }
}

document.addEventListener("click", ({ target }) => {
  const form = target instanceof HTMLElement && "judge" in target.dataset ? target.closest("details") : null;
  if (!form) return;
  const inputs = /** @type {NodeListOf<HTMLTextAreaElement>} */ (form.querySelectorAll("[data-input]"));
  // Ticks are a column of ones and zeros.
  const text = (/** @type {HTMLTextAreaElement} */ input) => input.value ?? [...input.querySelectorAll("input")].map((box) => Number(box.checked)).join("\n");
  const typed = Object.fromEntries([...inputs].map((input) => [input.dataset.input, text(input)]));
  /** @type {HTMLElement} */ (form.querySelector("output")).textContent = judge(JSON.parse(form.dataset.condition ?? ""), typed);
});
