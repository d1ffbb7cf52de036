// A first-time user's walk through the page. With SHOTS set to a folder, it leaves pictures there.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { unzipSync } from "fflate";
import { button, differences, downloaded, inChromium, project, scratch } from "./browser.mjs";

const flaws = [];

async function look(page, name) {
  await page.evaluate(axe.source);
  for (const width of [375, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    if ((await page.evaluate(() => document.documentElement.scrollWidth)) > width) flaws.push(`${name} is wider than ${width} px`);
    if (process.env.SHOTS) await page.screenshot({ path: join(process.env.SHOTS, `${name}-${width}.png`) });
  }
  const { violations } = await page.evaluate(() => window.axe.run());
  flaws.push(...violations.map(({ id, nodes }) => `${name}, ${id}: ${nodes[0].html.slice(0, 200)}`));
}

const stored = (name, bytes) => {
  writeFileSync(join(scratch, name), bytes);
  return join(scratch, name);
};

await inChromium(async (open) => {
  const page = await open();
  const [field, see] = [(label) => page.getByLabel(label, { exact: true }), (text) => page.getByText(text).first().waitFor()];
  page.on("pageerror", (error) => assert.fail(error));
  page.on("request", (request) => assert.match(request.url(), /^(file|data|blob):/));
  await page.locator(".question math").first().waitFor();
  await look(page, "start");

  // By keyboard, past the file input and the ready course.
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await button(page, "+ Add a kind").click();
  await button(page, "Determinants").click();
  await page.locator(".stem math").first().waitFor();
  await button(page, "Linear systems").click();
  await page.locator(".kinds article:last-child math").first().waitFor();
  await look(page, "kinds");
  const cells = await page.locator(".kinds mtd.ruled").evaluateAll((all) => all.map((cell) => getComputedStyle(cell).display));
  assert.deepEqual([...new Set(cells)], ["table-cell"], "the page's styles leave an augmented matrix alone");
  await button(page, "Determinants").click();
  await button(page, "Add Determinant").click();
  await field("Name").fill("<b>Det</b> & co");
  await field("Size").fill("9");
  await button(page, "Reset size").click();
  await field("Size").fill("2");
  await page.waitForFunction(() => document.querySelector(".question mtable")?.children.length === 2);
  const key = (await page.locator(".question input").getAttribute("data-key")).split("|")[0];
  await page.locator(".question input").fill(key);
  await page.keyboard.press("Enter");
  await see("Correct.");
  await page.getByText("Solution", { exact: true }).click();
  await see("This pool can give");
  assert.equal(await page.locator("main b").count(), 0);

  await button(page, "Inverses").click();
  await see("This pool can give");
  await look(page, "questions");
  await page.getByText("Your own problems").click();
  await page.getByLabel("Paste A").fill("A = np.array([[2, 5], [-1, 8]])");
  await button(page, "Use this").first().waitFor();
  await look(page, "own");
  await button(page, "Use this").first().click();
  await see("Your own problems (1)");

  await button(page, "2 Quizzes").click();
  await field("Opens").fill("2027-02-08T08:00");
  await field("Closes").fill("2027-02-01T08:00");
  await see("not after it opens");
  await look(page, "quizzes");
  await field("Closes").fill("2027-02-15T08:00");
  await field("Points each, <b>Det</b> & co").fill("2.5");
  await button(page, "3 Download").click();
  await field("Canvas").check();
  await button(page, "Build the files").click();
  await see("Course reuse");
  await look(page, "download");
  const [backup, zip] = [await downloaded(page, /\.mbz$/), await downloaded(page, "Download all")];
  const files = unzipSync(zip);
  const spec = stored("bank.toml", await downloaded(page, "Save spec"));
  assert.deepEqual(differences(zip, spec), []);
  assert.ok(Object.values(files).some((bytes) => backup.equals(bytes)));
  assert.match(Buffer.from(files["bank.toml"]).toString(), /# Change it each term[^]*points = 2\.5/);

  // Next term.
  await field("Seed").fill("next");
  await button(page, "Earlier terms").click();
  await page.getByLabel("Add earlier terms").setInputFiles(stored("last.zip", zip));
  await see("last.zip");
  await page.reload();
  await button(page, "Earlier terms").click();
  const lines = Buffer.from(files["bank.jsonl"]);
  const { id } = JSON.parse(lines.toString().split("\n")[3]);
  await page.getByRole("searchbox").fill(id);
  await page.keyboard.press("Enter");
  await see(`${id} · Systems`);
  await look(page, "terms");
  const next = await downloaded(page, "Download all");
  assert.deepEqual(differences(next, stored("next.toml", unzipSync(next)["bank.toml"]), "--avoid", stored("last.jsonl", lines)), []);

  // A spec from a file, as text; a remedy; too large a bank; and cancelling.
  await page.locator("input[type=file]").first().setInputFiles(project("samples/starter.toml"));
  await button(page, "Solve a system").waitFor();
  await button(page, "As text").click();
  const text = await field("bank.toml").inputValue();
  await field("bank.toml").fill(text.replace('kind = "inverse"', 'kind = "invers"'));
  await button(page, "Use inverse").click();
  assert.equal(await field("bank.toml").inputValue(), text);
  await look(page, "text");
  await field("bank.toml").fill(text.replace("count = 100", "count = 50000"));
  await button(page, "Download all").click();
  await see("a browser has room for");
  await field("bank.toml").fill(text.replace("count = 100", "count = 9000"));
  await button(page, "Download all").click();
  await button(page, "Cancel").click();
  await page.locator("progress").waitFor({ state: "detached" });
  assert.deepEqual(flaws, []);
  console.log("the walk through the page passed");
});
