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

/** @param {HTMLFieldSetElement} choices */
function gradeChoice(choices) {
  const chosen = [...choices.querySelectorAll("input")].findIndex((radio) => radio.checked);
  choices.querySelectorAll(".mistake").forEach((mistake, i) => mistake.toggleAttribute("hidden", i !== chosen));
  return [{ right: String(chosen) === choices.dataset.key, weight: 1 }];
}

/**
 * Each wrong tick takes back what a right one earns.
 * @param {HTMLFieldSetElement} ticks
 * @param {boolean} isWhole Whether only the whole answer counts.
 */
function gradeTicks(ticks, isWhole) {
  const key = String(ticks.dataset.key).split(", ");
  let earned = 0;
  ticks.querySelectorAll("input").forEach((box, i) => {
    const wanted = key.includes(String(i + 1));
    box.setAttribute("aria-invalid", String(box.checked !== wanted));
    if (box.checked) earned += wanted ? 1 : -1;
  });
  if (earned === key.length) return "Correct.";
  return isWhole || earned <= 0 ? "Not right." : `Partly right, for ${Math.floor((100 * earned) / key.length)}% of the marks.`;
}

/** @param {HTMLFormElement} form */
function gradeBoxes(form) {
  const boxes = /** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[data-key]"));
  // A box that the verdict makes idle has no weight.
  return [...boxes].filter((box) => box.dataset.weight !== "0").map((box) => {
    const right = isRight(box);
    box.setAttribute("aria-invalid", String(!right));
    return { right, weight: Number(box.dataset.weight) };
  });
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement && form.matches(".question"))) return;
  const output = /** @type {HTMLElement} */ (form.querySelector("output"));
  event.preventDefault();
  const choices = form.querySelector("fieldset");
  if (choices?.matches(".ticks")) {
    output.textContent = gradeTicks(choices, "whole" in output.dataset);
    return;
  }
  const marks = choices ? gradeChoice(choices) : gradeBoxes(form);
  const weigh = (/** @type {typeof marks} */ some) => some.reduce((sum, mark) => sum + mark.weight, 0);
  const right = marks.filter((mark) => mark.right);
  const share = "whole" in output.dataset ? 0 : Math.floor((100 * weigh(right)) / weigh(marks));
  const verdict = marks.length === 1 ? "Not right." : `${right.length} of ${marks.length} right, for ${share}% of the marks.`;
  output.textContent = right.length === marks.length ? "Correct." : verdict;
});
