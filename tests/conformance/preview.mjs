// Uses preview.html as a coordinator would: by keyboard, offline, and at a phone's width.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inChromium, readResponses } from "./browser.mjs";

const [file, responses, anyAnswer] = process.argv.slice(2);

/**
 * Runs in the page. Fills in the question that is shown, and gives the verdict.
 * @param {string[]} values
 */
function answer(values) {
  const form = /** @type {HTMLFormElement} */ (document.getElementById("question"));
  form.querySelectorAll("[data-key]").forEach((field, i) => {
    if (field instanceof HTMLInputElement) field.value = values[i];
    else if (field instanceof HTMLSelectElement) field.selectedIndex = [...field.options].findIndex((o) => o.text === values[i]);
    else if (field.matches(".ticks")) field.querySelectorAll("input").forEach((box, k) => (box.checked = values[i].split(", ").includes(String(k + 1))));
    else field.querySelectorAll("input")[Number(values[i])].click();
  });
  form.requestSubmit();
  return form.querySelector("output")?.textContent;
}

/**
 * The same for the form that takes any right answer. It gives null if that does not ask for what was changed.
 * @param {{ about: string, values: Record<string, string[][]> }} response
 */
function answerFreely({ about, values }) {
  const part = document.querySelector("[data-condition]");
  if (!part || (about && !part.querySelector(`[data-input=typed_${about}]`))) return null;
  for (const input of /** @type {NodeListOf<HTMLTextAreaElement>} */ (part.querySelectorAll("[data-input]"))) {
    input.value = (values[String(input.dataset.input).slice("typed_".length)] ?? []).map((row) => row.join(" ")).join("\n");
  }
  part.querySelector("button")?.click();
  return part.querySelector("output")?.textContent;
}

await inChromium("preview", async (page, expect) => {
  page.on("pageerror", (error) => expect(false, `script error: ${error}`));
  page.on("request", (request) => expect(/^(file|data):/.test(request.url()), `fetches ${request.url()}`));
  await page.setViewportSize({ width: 375, height: 800 });
  await page.goto(pathToFileURL(file).href);
  expect((await page.innerText("h1")).includes("<b>"), "the title stays text");

  const search = async (/** @type {string} */ text) => {
    await page.fill("[type=search]", text);
    await page.keyboard.press("Enter");
  };
  const open = JSON.parse(readFileSync(anyAnswer, "utf8"));
  const problems = readResponses(responses);
  for (const [id, tries] of problems) {
    await search(id);
    expect((await page.innerText("#question-id")) === id, `finds ${id}`);
    await page.press("summary", "Enter");
    expect(await page.isVisible("details math >> nth=0"), `${id} opens its solution`);
    expect((await page.locator("merror").count()) === 0, `${id} typesets`);
    expect((await page.evaluate(() => document.documentElement.scrollWidth)) <= 375, `${id} fits a phone`);
    for (const { label, values, right } of tries) {
      expect(((await page.evaluate(answer, values)) === "Correct.") === right, `${id}, ${label}: ${values}`);
    }
    for (const response of open[id]) {
      const verdict = await page.evaluate(answerFreely, response);
      expect(verdict === null || (verdict === "Correct.") === response.right, `${id}, any answer, ${response.label} ${response.about}`);
    }
  }

  const [id, [key]] = problems[0];
  await search(id);
  await page.focus("#next");
  for (const value of key.values) {
    await page.keyboard.press("Tab");
    await page.keyboard.type(value);
  }
  await page.keyboard.press("Enter");
  expect((await page.innerText("output")) === "Correct.", "a question can be answered by keyboard alone");
  await page.press("#next", "Enter");
  expect((await page.innerText("#question-id")) === problems[1][0], "Next shows the next question");
  expect((await page.locator("#plot div").count()) > 0, "effort is plotted");
  await search("no-such-id");
  expect((await page.innerText("#found")).startsWith("No id"), "an unknown id is reported");
});
