// The forms, undo, errors and their remedies.

import assert from "node:assert/strict";
import { button, differences, downloaded, flaws, inChromium, link, look, problems, project, savedCourse, see, specOf, stored, textOf } from "./browser.mjs";

const saved = (page) => page.evaluate(() => localStorage.getItem("nicebank.spec"));
const field = (page, label) => page.getByLabel(label, { exact: true });
const week = (page, number) => page.getByRole("region", { name: `Week ${number}`, exact: true });

async function weeks(page) {
  await button(page, /A ready course/).click();
  await field(page, "First day").fill("2027-01-18");
  const before = await saved(page);
  await button(week(page, 1), "Move later").click();
  await link(week(page, 2), "Linear systems").waitFor();
  await button(week(page, 3), "New week before").click();
  await week(page, 3).getByText("No quiz this week").waitFor();
  await button(week(page, 4), "Drop week").click();
  await link(week(page, 4), "Matrix algebra").waitFor();
  assert.doesNotMatch(await saved(page), /Independence/);

  await button(week(page, 5), "Drop week").click();
  await see(page, "Midterm asks “Midterm: inverse”, but no week teaches");
  await week(page, 6).getByText("No week teaches “Midterm: inverse”").waitFor();
  await look(page, "untaught");
  await button(page, "Take it off the exam").click();
  await page.getByText("no week teaches").first().waitFor({ state: "detached" });
  for (let step = 0; step < 2; step++) await button(page, "Undo").click();

  // A quiz goes with its last topic, and takes no other in its place.
  const topics = ["Systems", "Reduced form", "Echelon forms", "Reading pivots", "A counting story", "Curves through points"];
  for (const topic of topics) await button(page, `Drop ${topic}`).click();
  await week(page, 2).getByText("No quiz this week").waitFor();
  assert.doesNotMatch(await saved(page), /Linear systems/);
  for (let step = 0; step < 3 + topics.length; step++) await button(page, "Undo").click();
  assert.equal(await saved(page), before);
  await page.keyboard.press("Control+Shift+Z");
  await link(week(page, 2), "Linear systems").waitFor();

  await link(page, "Midterm").click();
  await page.reload();
  await field(page, "Closes at").fill("08:00");
  await see(page, "not after it opens");
  assert.deepEqual(await page.locator(".trouble button").allTextContents(), ["Undo the last change"]);
  await button(page, "Undo the last change").click();
  assert.equal(await field(page, "Closes at").inputValue(), "12:00");
  await field(page, "Closes").selectOption("date");
  await field(page, "Closes on").fill("2027-03-05");
  await page.waitForFunction(() => localStorage.getItem("nicebank.spec").includes('closes = "Fri 12:00"'));
  await field(page, "Closes on").fill("2027-03-09");
  await page.waitForFunction(() => localStorage.getItem("nicebank.spec").includes("closes = 2027-03-09T12:00:00"));
  await look(page, "quiz");
  await page.goBack();
  await field(page, "First day").fill("2027-01-25");
  await week(page, 7).getByText("due Tue Mar 16, 12:00").waitFor();

  // One's own matrix goes to the graded quiz alone.
  await link(week(page, 5), "Inverse").click();
  await see(page, "These settings can give");
  await look(page, "topic");
  await page.getByText("Your own problems").click();
  await page.getByLabel("Paste A").fill("A = np.array([[2, 5], [-1, 8]])");
  await button(page, "Use this").first().waitFor();
  await look(page, "own");
  await button(page, "Use this").first().click();
  await see(page, "Every student gets this problem.");
  assert.deepEqual(await field(page, "Students answer by").locator("option").allTextContents(), ["typing (usual)", "multiple choice"]);
  await page.getByLabel("Paste A").fill("1 2; 3 7");
  await page.getByLabel("Some students").check();
  await button(page, "Add it").click();
  await see(page, "picked from 2 problems");
  await button(page, "Remove").last().click();
  await see(page, "Every student gets this problem.");
  const last = await saved(page);
  assert.match(last, /name = "Inverse, my own".*count = 1,/);
  assert.match(last, /name = "Inverses and LU"[^[]*\["Inverse", [^\]]*, "Inverse, my own"\]/);
  assert.equal(last.split("Inverse, my own").length, 3);

  await button(page, "Start over").click();
  await page.reload();
  await button(page, "Undo").click();
  await field(page, "Course title").waitFor();
  assert.equal(await saved(page), last);
  await see(page, "98 topics");
  assert.doesNotMatch(await page.locator("main").textContent(), /does not apply/);

  // A new quiz takes a topic of the course with its settings.
  await link(page, "+ Add a quiz or exam").click();
  await button(page.getByRole("group", { name: "From your course" }), "Cofactors").waitFor();
  await look(page, "new-quiz");
  await button(page, "Cofactors").click();
  await link(page, "Cofactors: review").waitFor();
  assert.match(await saved(page), /name = "Cofactors: review", kind = "determinant", method = "cofactors"/);

  // The next term says what it carries over.
  await link(page, "Terms").click();
  await button(page, "Start the next term").click();
  await see(page, /typed in yourself come again.*outside its quiz’s week: Midterm closes on/);
}

async function topics(page) {
  // By keyboard, past the ready course.
  await button(page, /A single quiz/).waitFor();
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await link(page, "+ Topic").click();
  await page.locator(".kinds article:last-child math").first().waitFor();
  const cells = await page.locator(".kinds mtd.ruled").evaluateAll((all) => all.map((cell) => getComputedStyle(cell).display));
  assert.deepEqual([...new Set(cells)], ["table-cell"], "the page's styles leave an augmented matrix alone");
  await button(page, "Determinants").click();
  await button(page, "Add Determinant").click();
  await link(page, "Determinant").click();
  await field(page, "Name").fill("<b>Det</b> & co");
  await field(page, "Matrix size").and(page.getByPlaceholder("3x3")).waitFor();
  await field(page, "Largest given number").and(page.getByPlaceholder(/^\d+$/)).waitFor({ state: "attached" });
  await field(page, "Matrix size").fill("9");
  await button(page, "Undo the last change").click();
  await field(page, "Matrix size").fill("2");
  await page.waitForFunction(() => document.querySelector(".question mtable")?.children.length === 2);
  const key = (await page.locator(".question input").getAttribute("data-key")).split("|")[0];
  await page.locator(".question input").fill(key);
  await page.keyboard.press("Enter");
  await see(page, "Correct.");
  assert.equal(await page.locator("main b").count(), 0);
  await link(page, "Quiz 1").click();
  await field(page, "Points each, <b>Det</b> & co").fill("2.5");
  await link(page, "Download").click();
  await field(page, "Canvas").check();
  const zip = await downloaded(page, "Save the course");
  assert.match(specOf(zip), /points = 2\.5/);
  assert.deepEqual(differences(zip, stored("bank.toml", specOf(zip))), []);

  // The next term, without the zip.
  await link(page, "Schedule").click();
  await field(page, "First day").fill("2150-01-05");
  await link(page, "start the next term").click();
  await button(page, "Start the next term").click();
  await see(page, "This is a new term");
  const next = await savedCourse(page);
  assert.equal(textOf(next, `earlier/001-${/seed = "(.*)"/.exec(specOf(zip))[1]}/bank.jsonl`), textOf(zip, "bank.jsonl"));
  assert.deepEqual(problems(next).filter((id) => problems(zip).includes(id)), []);
}

async function text(page) {
  // A pool without a name keeps its problems when it gets one.
  await field(page, "Open its zip").setInputFiles(stored("plain.toml", '# Mine.\nedition = 2\n[[pool]]\nkind = "inverse"\ncount = 5\n'));
  const before = await savedCourse(page);
  await link(page, "Schedule").click();
  await link(page, "Inverse 3x3").click();
  await field(page, "Name").fill("Inverses");
  await link(page, "Download").click();
  await button(page, /No, I did not use it/).click();
  const after = await downloaded(page, "Save the course");
  assert.match(specOf(after), /# Mine\.[^]*name = "Inverses"/);
  assert.deepEqual(problems(after), problems(before));

  await field(page, "Open").setInputFiles(stored("broken.zip", "PK and no more"));
  await see(page, "That file is damaged");
  await field(page, "Open").setInputFiles(project("samples/starter.toml"));
  await link(page, "Solve a system").first().waitFor();
  await link(page, "Advanced").click();
  const source = field(page, "bank.toml");
  const starter = await source.inputValue();
  await source.fill(starter.replace('kind = "inverse"', 'kind = "invers"'));
  await button(page, "Use inverse").click();
  assert.equal(await source.inputValue(), starter);
  await look(page, "text");
  await source.fill(starter.replace("count = 100", "count = 50000"));
  await link(page, "Download").click();
  await see(page, "a browser has room for");
  await link(page, "Advanced").click();
  await source.fill(starter.replace("count = 100", "count = 9000"));
  await link(page, "Download").click();
  await page.setViewportSize({ width: 375, height: 800 });
  await button(page, "Cancel").waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await button(page, "Cancel").click();
  await button(page, "Make the files").waitFor();
}

await inChromium(async (open) => {
  for (const check of [weeks, topics, text]) {
    const page = await open();
    await check(page);
    await page.close();
    console.log(`editing ${check.name} passed`);
  }
  assert.deepEqual(flaws, []);
});
