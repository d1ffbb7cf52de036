// @ts-check
"use strict";

// Grades any form of class `question`, in the preview and in `web/`.

/**
 * Whether a box holds a listed spelling, or a decimal in its band. The comparison is exact.
 * @param {HTMLInputElement | HTMLSelectElement} box
 */
function isRight(box) {
  const typed = box.value.trim();
  if (box.dataset.key?.split("|").includes(typed)) return true;
  const pointed = "comma" in box.dataset ? typed.replace(",", ".") : typed;
  const decimal = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)$/.exec(pointed.replace(/[−–]/, "-"));
  if (!decimal || !box.dataset.band) return false;
  const [lowTop, lowBottom, highTop, highBottom] = box.dataset.band.split(" ").map(BigInt);
  const top = BigInt(decimal[2] + decimal[3]) * (decimal[1] === "-" ? -1n : 1n);
  const bottom = 10n ** BigInt(decimal[3].length);
  return lowTop * bottom <= top * lowBottom && top * highBottom <= highTop * bottom;
}

/** @param {HTMLElement} choices */
function gradeChoice(choices) {
  const chosen = [...choices.querySelectorAll("input")].findIndex((radio) => radio.checked);
  choices.querySelectorAll(".mistake").forEach((mistake, i) => mistake.toggleAttribute("hidden", i !== chosen));
  return Number(String(chosen) === choices.dataset.key);
}

/**
 * Each wrong tick takes back what a right one earns, or more where ticking all would pay.
 * @type {(made: boolean[], key: boolean[]) => number}
 */
function tickShare(made, key) {
  const right = key.filter(Boolean).length;
  const cancelling = Math.max(1, Math.min(right, key.length - right));
  const count = (/** @type {boolean} */ wanted) => made.filter((tick, i) => tick && key[i] === wanted).length;
  return Math.max(0, count(true) * cancelling - count(false) * right) / (right * cancelling);
}

/** @param {HTMLElement} ticks */
function gradeTicks(ticks) {
  const boxes = [...ticks.querySelectorAll("input")];
  const key = boxes.map((_, i) => String(ticks.dataset.key).split(", ").includes(String(i + 1)));
  boxes.forEach((box, i) => box.setAttribute("aria-invalid", String(box.checked !== key[i])));
  return tickShare(boxes.map((box) => box.checked), key);
}

/**
 * The share of its mark that a field earns.
 * @param {HTMLInputElement} field
 */
function gradeField(field) {
  if (field.matches("fieldset")) return field.matches(".ticks") ? gradeTicks(field) : gradeChoice(field);
  const right = isRight(field);
  field.setAttribute("aria-invalid", String(!right));
  return Number(right);
}

/**
 * @param {{ share: number, weight: number }[]} marks
 * @param {boolean} isWhole Whether only the whole answer counts.
 */
function verdict(marks, isWhole) {
  const right = marks.filter((mark) => mark.share === 1).length;
  if (right === marks.length) return "Correct.";
  const weigh = (/** @type {(share: number) => number} */ part) => marks.reduce((sum, mark) => sum + mark.weight * part(mark.share), 0);
  // Rounding down must not take a per cent from 7/10.
  const percent = isWhole ? 0 : Math.floor((100 * weigh((share) => share)) / weigh(() => 1) + 1e-9);
  if (marks.length > 1) return `${right} of ${marks.length} right, for ${percent}% of the marks.`;
  return percent > 0 ? `Partly right, for ${percent}% of the marks.` : "Not right.";
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement && form.matches(".question"))) return;
  const output = /** @type {HTMLElement} */ (form.querySelector("output"));
  event.preventDefault();
  const fields = [.../** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[data-key]"))];
  // A box that the verdict makes idle has no weight.
  const counted = fields.filter((field) => field.dataset.weight !== "0");
  const marks = counted.map((field) => ({ share: gradeField(field), weight: Number(field.dataset.weight ?? 1) }));
  output.textContent = verdict(marks, "whole" in output.dataset);
});
