// Prints the files of the format `print` on letter and A4, and checks that nothing runs off a sheet.
// Usage: node sheets.mjs FILE...

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { inChromium } from "./browser.mjs";

/** Runs in the page. Gives the number of pages, and what is wrong with them. */
function inspect() {
  const sheets = [...document.querySelectorAll(".sheet")];
  /** @type {string[]} */
  const faults = [];
  const texts = sheets.map((sheet) => /** @type {HTMLElement} */ (sheet.querySelector(".text")));
  const feet = sheets.map((sheet) => [...(sheet.querySelector("footer")?.children ?? [])].map((part) => part.textContent ?? ""));
  sheets.forEach((sheet, i) => {
    const fault = (/** @type {string} */ what) => faults.push(`page ${i + 1}: ${what}`);
    const area = texts[i].getBoundingClientRect();
    const outside = [...texts[i].querySelectorAll("h1, h3, p, .room, math, mtable, mn, mi, svg")].find((element) => {
      const { left, right, bottom } = element.getBoundingClientRect();
      return left < area.left - 2 || right > area.right + 2 || bottom > area.bottom + 2;
    });
    if (outside) fault(`"${outside.closest("p")?.textContent?.slice(0, 60)}" runs off`);
    const [version, number] = feet[i];
    const first = feet.findIndex((foot) => foot[0] === version);
    const count = feet.filter((foot) => foot[0] === version).length;
    if (!version || !number.endsWith(` ${i - first + 1} / ${count}`)) fault("its version or its number is wrong");
    if (first % 2 === 1) fault("its version starts on the back of a sheet");
    if (document.body.classList.contains("exam") && !sheet.querySelector(".name")) fault("it has no line for a name");
    const [carried, before] = [texts[i].querySelector("article:not(:has(h3))"), texts[i - 1]?.lastElementChild];
    const isWhole = before?.querySelector("h3") && !texts[i + 1]?.querySelector("article:not(:has(h3))");
    // A cut repeats a little padding.
    if (carried && before && isWhole && carried.clientHeight + before.clientHeight < area.height - 30) fault("a question that fits a page is cut");
  });
  return { pages: sheets.length, faults, formulas: document.querySelectorAll("math").length };
}

await inChromium("sheets", async (page, expect) => {
  page.setDefaultTimeout(600_000);
  for (const path of process.argv.slice(2)) {
    await page.goto(pathToFileURL(path).href);
    await page.waitForSelector(".sheet");
    await page.emulateMedia({ media: "print" });
    const { pages, faults, formulas } = await page.evaluate(inspect);
    expect(formulas === readFileSync(path, "utf8").split("<math ").length - 1, `${basename(path)} shows every formula once`);
    expect(faults.length === 0, `${basename(path)}: ${faults.join("; ")}`);
    for (const size of ["letter", "A4"]) {
      await page.addStyleTag({ content: `@page { size: ${size} }` });
      const printed = (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type\s*\/Page\b/g)?.length;
      expect(printed === pages, `${basename(path)} has ${pages} pages, and ${printed} on ${size}`);
    }
  }
});
