// Printing a quiz, and the trial.

import assert from "node:assert/strict";
import { unzipSync } from "fflate";
import { button, downloaded, flaws, inChromium, link, look, see } from "./browser.mjs";

/** What is on the pages when `name` opens the browser's dialog. */
async function printed(page, name) {
  await page.evaluate(() => delete document.body.dataset.printed);
  await button(page, name).click();
  return JSON.parse(await page.locator("body[data-printed]").getAttribute("data-printed"));
}

/** Runs in the page: the dialog of each frame becomes a record of its title and its feet. */
function recordPrinting() {
  document.addEventListener("load", ({ target: { contentWindow: frame } }) => {
    if (!frame) return;
    frame.print = () => {
      frame.dispatchEvent(new frame.Event("beforeprint"));
      document.body.dataset.printed = JSON.stringify([frame.document.title, ...[...frame.document.querySelectorAll("footer strong")].map((version) => version.textContent)]);
    };
  }, true);
}

await inChromium(async (open) => {
  const page = await open();
  await page.evaluate(recordPrinting);
  await button(page, "Try your course site").click();
  await page.getByLabel("Your system").selectOption("brightspace");
  assert.ok("questiondb.xml" in unzipSync(await downloaded(page, "nicebank-trial.zip")));
  await see(page, "8. Ticks");
  await look(page, "trial");
  await button(page, "Close").click();

  await button(page, /A single quiz/).click();
  await link(page, "Download").click();
  await page.getByLabel("Blackboard", { exact: true }).check();
  await page.getByLabel("Paper", { exact: true }).check();
  await page.getByLabel("Versions on paper").fill("3");
  await see(page, "never been imported into a live site");
  await look(page, "paper");
  const [title, ...feet] = await printed(page, "Print the quiz");
  assert.equal(title, "Linear Algebra: Quiz 1");
  assert.deepEqual(feet, [1, 1, 2, 2, 3, 3].map((number) => `Version ${number}`));
  await page.getByLabel("On both sides of the paper").uncheck();
  assert.deepEqual(await printed(page, "Print the answers"), ["Linear Algebra: Quiz 1 (Answers)", "Version 1", "Version 2", "Version 3"]);
});
assert.deepEqual(flaws, []);
console.log("paper and the trial: passed");
