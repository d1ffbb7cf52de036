// An export that is dropped beside its course is marked as the command marks it, and is not kept.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { NICEBANK, button, downloaded, flaws, inChromium, link, look, project, scratch, see, stored } from "./browser.mjs";

const fixture = (name) => project(`tests/fixtures/results/${name}`);
const zip = stored("course.zip", zipSync(Object.fromEntries(["bank.toml", "bank.jsonl", "manifest.json"].map((name) => [name, readFileSync(fixture(name))]))));

function written(name, ...flags) {
  execFileSync(NICEBANK, ["results", fixture("responses.csv"), "--bank", zip, "--out", join(scratch, "results"), ...flags]);
  return readFileSync(join(scratch, "results", name), "utf8");
}

await inChromium(async (open) => {
  const page = await open();
  await page.getByLabel("Open its zip").setInputFiles([zip, fixture("responses.xlsx")]);
  await button(page, /Mark a quiz again/).click();
  assert.equal(String(await downloaded(page, "Save 2 new grades for Moodle")), written("grades.csv"));
  await page.frameLocator("iframe").getByText("How each question went").waitFor();
  if (process.env.SHOTS) await page.screenshot({ path: join(process.env.SHOTS, "results-marked.png") });

  await page.getByLabel(/a blank for 0/).check();
  await button(page, "Save 3 new grades for Moodle").waitFor();
  assert.equal(String(await downloaded(page, "Save the report")), written("report.html", "--accept-arguable"));

  await page.getByLabel("Choose the export").setInputFiles(stored("other.csv", "a,b\n1,2\n"));
  await see(page, "neither Moodle's Responses report");
  await page.getByLabel("Open", { exact: true }).setInputFiles(fixture("responses.ods"));
  await button(page, /new grades for Moodle/).waitFor();

  await page.reload();
  await link(page, "Results").click();
  await see(page, "is forgotten when you close the page");
  await look(page, "results");
  assert.deepEqual(flaws, []);
  console.log("an export is marked again");
});
