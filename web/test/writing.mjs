// The library and a teacher's own questions: the editor, and the ways in which its files travel.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { button, differences, downloaded, flaws, inChromium, link, look, problems, project, savedCourse, see, specOf, stored, textOf, unpacked } from "./browser.mjs";

const PATH = "questions/twice-a-matrix.toml";
const source = (page) => page.getByRole("textbox", { name: "The question’s file" });
const preview = (page) => page.getByRole("region", { name: "What students see" });
const kept = (page) => page.evaluate(() => JSON.parse(localStorage.getItem("nicebank.questions")));
const filesOf = (zip) => Object.keys(unzipSync(zip)).filter((name) => name.startsWith("questions/")).sort();
const give = (page, files) => page.locator("input[type=file]").first().setInputFiles(files);
const question = (factor) => `let = "a = integer(1:99)"\n[[part]]\ntext = 'Multiply {{ a }} by ${factor}.'\nanswer = "${factor} * a"\n`;

async function endOfLine(page, text) {
  await page.locator(".cm-line", { hasText: text }).first().click();
  await page.keyboard.press("End");
}

async function editing(page) {
  await button(page, /Nothing yet/).click();
  await link(page, "+ Add a week").click();
  await link(page, "Write your own question").click();
  await page.getByLabel("What will you call it?").fill("Twice a matrix");
  await page.locator("article").last().locator("svg").waitFor();
  await look(page, "examples");
  await button(page, "Start from this: Determinant of a multiple").click();
  await preview(page).getByText("Each of the two rows").waitFor();
  await see(page, "Different problems");
  await look(page, "writing");
  const first = await kept(page);

  await endOfLine(page, "d = det");
  await page.keyboard.type("\ne = 1 + trase(A) ");
  await see(page, "Line 8, column 9: trase is not defined");
  assert.match(await page.locator(".is-wrong").allTextContents().then((all) => all.join("")), /^trase/);
  assert.match(await page.locator("[data-remark]", { hasText: "trase" }).getAttribute("data-remark"), /Did you mean “trace”/);
  await look(page, "mistake");
  await link(page, "Schedule").click();
  await link(page, "Open the question").click();
  await button(page, "Show me where").click();
  await page.keyboard.press("End");
  for (let letter = 0; letter < "ase(A) ".length; letter++) await page.keyboard.press("Backspace");
  await page.keyboard.type("ac");
  await page.getByRole("option", { name: /^trace/, selected: true }).waitFor();
  await see(page, "The sum of the diagonal");
  await page.getByRole("option", { name: /^trace/ }).click();
  await page.keyboard.press("Control+Space");
  await page.getByRole("option", { name: /^A= integers/ }).click();
  assert.match(await page.locator("#source-help").textContent(), /^trace\(A\)/);
  await page.keyboard.type(")");
  await page.locator("[data-remark]").waitFor({ state: "detached" });
  assert.match((await kept(page))[PATH], /^e = 1 \+ trace\(A\)$/m);

  await page.keyboard.press("Control+End");
  await page.keyboard.insertText('\n[[part]]\ntext = "Is it square?"\nanswer = "true"\n');
  await preview(page).getByText("Is it square?").first().waitFor();
  await see(page, "The answer to part (b) hardly varies");
  const written = await kept(page);
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "What a file can have");

  await button(page, "Undo").click();
  await source(page).getByText("Is it square?").waitFor({ state: "detached" });
  assert.deepEqual(await kept(page), first);
  await button(page, "Redo").click();
  await source(page).getByText("Is it square?").waitFor();
  await page.reload();
  assert.equal((await downloaded(page, "Save its file")).toString(), written[PATH]);
}

async function library(page) {
  await link(page, "Schedule").click();
  await link(page, "+ Topic").click();
  await button(page, `Add ${PATH}`).waitFor();
  await page.getByRole("searchbox").fill("order of factors");
  await page.locator("article", { hasText: "Solve XA = B" }).locator("math").first().waitFor();
  await look(page, "library");
  await button(page, "Add Solve XA = B").click();
  await link(page, "Solve XA = B").click();
  await see(page, "This question can give");
  await look(page, "library-topic");
  const labels = await page.locator(".field > label").allTextContents();
  assert.ok(labels.includes("Points for a question"));
  assert.deepEqual(labels.filter((label) => /^Question( text)?$|Matrix size|Largest|arithmetic/.test(label)), []);
  await button(page, "Copy and change").click();
  await source(page).getByText("Solve XA = B").waitFor();
}

async function travelling(page, open) {
  const zip = await savedCourse(page);
  assert.deepEqual(filesOf(zip), ["questions/solve-xa-b.toml", PATH]);
  const folder = unpacked(zip, "written");
  for (const spec of [stored("written.zip", zip), join(folder, "bank.toml")]) assert.deepEqual(differences(zip, spec), []);

  // A change to a file is a change to the course.
  await page.evaluate((path) => (location.hash = `question/${encodeURIComponent(path)}`), PATH);
  await endOfLine(page, "title =");
  await page.keyboard.type(" # mine");
  await link(page, "Download").click();
  await see(page, "Did you put your last download");

  const [same, later] = [await open(), await open()];
  await same.getByLabel("Open its folder").setInputFiles(folder);
  await button(same, /Change this term/).click();
  assert.deepEqual(problems(await savedCourse(same)), problems(zip));
  await give(later, stored("written.zip", zip));
  await button(later, /Start the next term/).click();
  const next = await savedCourse(later);
  assert.equal(textOf(next, PATH), textOf(zip, PATH));
  assert.deepEqual(problems(next).filter((id) => problems(zip).includes(id)), []);
}

async function namesakes(open) {
  const spec = 'edition = 3\ncount = 4\npool = [{ name = "Two", question = "a/times.toml" }, { name = "Three", question = "../b/times.toml" }]\n';
  const files = Object.entries({ "course/bank.toml": spec, "course/a/times.toml": question(2), "b/times.toml": question(3), "course/b/times.toml": question(4) });
  const folder = unpacked(zipSync(Object.fromEntries(files.map(([path, text]) => [path, Buffer.from(text)]))), "namesakes");
  let page = await open();
  await page.getByLabel("Open its folder").setInputFiles(folder);
  const zip = await savedCourse(page);
  assert.deepEqual(differences(zip, join(folder, "course/bank.toml")), []);
  assert.deepEqual(differences(zip, stored("namesakes.zip", zip)), []);

  // One more of that name replaces none of them.
  await give(page, stored("times.toml", question(5)));
  await preview(page).getByText("by 5.").waitFor();
  assert.deepEqual(Object.values(await kept(page)).sort(), [2, 3, 4, 5].map(question));

  // A file that comes alone fills a place only if it can be no other.
  page = await open();
  await give(page, join(folder, "course/bank.toml"));
  await see(page, "does not have a/times.toml");
  await give(page, join(folder, "b/times.toml"));
  await see(page, "No quiz has this question yet");
  await link(page, "Schedule").click();
  await see(page, "does not have a/times.toml");
  page = await open();
  await give(page, stored("lone.toml", 'count = 4\npool = [{ question = "mine/times.toml" }]\n'));
  await see(page, "does not have mine/times.toml");
  await give(page, join(folder, "b/times.toml"));
  await link(page, "times").waitFor();
  assert.match(specOf(await savedCourse(page)), /question = "questions\/mine\/times.toml"/);
}

/** A colleague's file, dropped before there is a course. */
async function received(page) {
  const path = project("samples/questions/picture.toml");
  await give(page, path);
  await preview(page).locator("svg").first().waitFor();
  await look(page, "received");
  await button(page, "Add").click();
  assert.equal(textOf(await savedCourse(page), "questions/picture.toml"), readFileSync(path, "utf8"));
}

await inChromium(async (open) => {
  const page = await open();
  await editing(page);
  await library(page);
  await travelling(page, open);
  await namesakes(open);
  await received(await open());
  assert.deepEqual(flaws, []);
  console.log("a question is written, and its file travels");
});
