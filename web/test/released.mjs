// What the first release of the page saved still opens whole.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { button, downloaded, inChromium, link, problems, project, savedCourse, see, specOf, stored, textOf } from "./browser.mjs";

const files = Object.fromEntries(["bank.toml", "bank.jsonl", "manifest.json"].map((name) => [name, readFileSync(project(`tests/fixtures/format-2/${name}`))]));
const zip = zipSync(files);
const repeats = (later) => problems(later).filter((id) => problems(zip).includes(id)).length;

/** Its spec lists two matrices, and those come every term. */
const OWN = 2;

const DATED = `edition = 2
timezone = "America/Chicago"
pool = [{ name = "Inverse", kind = "inverse", count = 8 }]
quiz = [
  { name = "One", opens = 2027-01-19T08:00:00, closes = 2027-01-24 },
  { name = "Long", opens = 2027-01-25, closes = 2027-02-09T12:00:00 },
  { name = "Endless", opens = 2027-02-01 },
]
`;

await inChromium(async (open) => {
  let page = await open();
  await page.getByLabel("Open its zip").setInputFiles(stored("nicebank.zip", zip));
  await button(page, /Change this term/).click();
  const same = await savedCourse(page);
  await see(page, "No new problems to add");
  assert.deepEqual([specOf(same), problems(same)], [specOf(zip), problems(zip)]);
  await page.getByLabel("Open", { exact: true }).setInputFiles(stored("nicebank.zip", zip));
  await button(page, /Start the next term/).click();
  const next = await savedCourse(page);
  assert.equal(repeats(next), OWN);
  assert.match(specOf(next), /secret = "\w{32}"/);

  // Its saved work: the spec, and a zip of the dropped terms with a character for each byte.
  page = await open();
  const spec = specOf(zip).replace(/^title = .*\n/m, "").replace(/^/, 'title = "Another course"\n');
  const dropped = zipSync({ "term 1/nicebank.zip/bank.jsonl": files["bank.jsonl"], "term 1/nicebank.zip/manifest.json": files["manifest.json"] });
  await page.evaluate((items) => Object.assign(localStorage, items), { "nicebank.spec": spec, "nicebank.files": Buffer.from(dropped).toString("latin1") });
  await page.reload();
  const kept = await savedCourse(page);
  assert.equal(specOf(kept).replace('\navoid = ["earlier"]', ""), spec);
  assert.equal(repeats(kept), OWN);
  assert.equal(textOf(kept, `earlier/001-${JSON.parse(files["manifest.json"]).settings.seed}/bank.jsonl`), files["bank.jsonl"].toString());

  // Its quizzes had only dates. A first day moves them all, and gives none a deadline that it lacked.
  await page.getByLabel("Open", { exact: true }).setInputFiles(stored("dated.toml", DATED));
  await page.getByLabel("First day").fill("2027-08-23");
  await link(page, "Download").click();
  await downloaded(page, "Save the course");
  const dates = await page.locator(".scrolls tbody tr").evaluateAll((rows) => rows.map((row) => [5, 6].map((cell) => row.cells[cell].textContent)));
  assert.deepEqual(dates, [["2027-08-24 08:00", "2027-08-29 23:59"], ["2027-08-30 00:00", "2027-09-14 12:00"], ["2027-09-06 00:00", "-"]]);
  console.log("what the first release saved opens");
});
