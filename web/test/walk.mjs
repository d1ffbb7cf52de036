// A teacher's three terms, with the clicks counted. With SHOTS set to a folder, it leaves pictures there.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { NICEBANK, button, differences, downloaded, flaws, inChromium, link, look, problems, savedCourse, scratch, see, specOf, stored, textOf, unpacked } from "./browser.mjs";

/** Typing into a field takes a click. A date or a file takes two: one to open its picker, and one to choose. */
function counter() {
  const user = {
    clicks: 0,
    click: (target) => (user.clicks++, target.click()),
    type: (target, text) => (user.clicks++, target.fill(text)),
    date: (target, day) => ((user.clicks += 2), target.fill(day)),
    file: (target, path) => ((user.clicks += 2), target.setInputFiles(path)),
    save: (page, name) => (user.clicks++, downloaded(page, name)),
  };
  return user;
}

const week = (page, number) => page.getByRole("region", { name: `Week ${number}`, exact: true });
const shared = (a, b) => problems(a).filter(Set.prototype.has, new Set(problems(b))).length;
const namesIn = (zip, folder) => Object.keys(unzipSync(zip)).filter((name) => name.startsWith(folder));

await inChromium(async (open) => {
  let [page, user] = [await open({ timezoneId: "Europe/Berlin" }), counter()];
  await page.locator(".question math").first().waitFor();
  await look(page, "start");
  await user.click(button(page, /A ready course/));
  await user.type(page.getByLabel("Course title"), "MATH 210");
  await user.date(page.getByLabel("First day"), "2027-01-18");
  await user.click(button(week(page, 9), "Break before"));
  await user.click(button(page, "Drop LU"));
  await user.click(link(week(page, 6), "+ Topic"));
  await user.type(page.getByRole("searchbox"), "cross product");
  await button(page, "Add Area of a triangle").waitFor();
  await page.locator(".stem math").first().waitFor();
  await look(page, "gallery");
  await user.click(button(page, "Add Area of a triangle"));
  await link(week(page, 6), "Area of a triangle").waitFor();
  await week(page, 9).getByText("due Sun Mar 28, 23:59").waitFor();
  await page.evaluate(() => scrollTo(0, 0));
  await look(page, "schedule");
  assert.doesNotMatch(await page.locator("main").textContent(), /\b(spec|seed|pool)s?\b/i);
  await user.click(link(page, "Download"));
  const first = await user.save(page, "Save the course");
  await look(page, "download");
  for (const name of namesIn(first, "moodle-backup/")) assert.ok((await user.save(page, name.split("/")[1])).equals(unzipSync(first)[name]));
  console.log(`one's own term, with each Moodle file saved: ${user.clicks} clicks`);
  assert.ok(user.clicks <= 20);
  assert.match(specOf(first), /timezone = "Europe\/Berlin"[^]*breaks = \[2027-03-15\]/);
  assert.doesNotMatch(specOf(first), /"LU"/);

  // The same choices give another teacher other problems.
  const stranger = await open();
  await button(stranger, /A ready course/).click();
  await stranger.getByLabel("First day").fill("2027-01-18");
  const theirs = await savedCourse(stranger);
  assert.equal(/seed = .*/.exec(specOf(theirs))[0], /seed = .*/.exec(specOf(first))[0]);
  console.log(`two fresh courses share ${shared(first, theirs)} of ${problems(first).length} problems`);
  assert.ok(shared(first, theirs) < problems(first).length / 10);
  await stranger.close();

  // Renaming, in the browser that still has the course.
  await link(page, "Schedule").click();
  await page.getByLabel("Course title").fill("Linear Algebra");
  for (const [from, to] of [["Inverse", "Inverting a matrix"], ["Inverses and LU", "Inverses"]]) {
    await link(week(page, 5), from).click();
    await page.getByLabel("Name", { exact: true }).fill(to);
    await page.goBack();
  }
  await link(page, "Download").click();
  await button(page, /Yes, it is there/).click();
  await see(page, "No new problems to add");
  const renamed = await downloaded(page, "Save the course");
  assert.deepEqual(problems(renamed), problems(first));
  assert.deepEqual(namesIn(renamed, "moodle-backup/"), []);
  assert.match(textOf(renamed, "changes.txt"), /Inverses/);
  await page.close();

  // In mid-term, on another computer: a week more, and a topic less.
  page = await open();
  await page.getByLabel("Open its zip").setInputFiles(stored("renamed.zip", renamed));
  await button(page, /Change this term/).waitFor();
  await look(page, "opened");
  await button(page, /Change this term/).click();
  await button(page, "Drop QR").click();
  await link(page, "+ Add a week").click();
  await button(page, "Determinants").click();
  await button(page, "Add Determinant").click();
  const changed = await savedCourse(page);
  await see(page, "24 new problems to add");
  await see(page, "Do this on your course site, in order");
  await see(page, `restore ${namesIn(changed, "moodle-backup/")[0].split("/")[1]}`);
  await look(page, "additions");
  assert.equal(shared(changed, first), problems(first).length - 24);
  assert.equal(namesIn(changed, "moodle-backup/").length, 1);
  assert.match(textOf(changed, "changes.txt"), /QR/);

  // The key and the preview are those of the whole term, and the command takes the zip.
  const whole = join(scratch, "whole");
  execFileSync(NICEBANK, ["build", join(unpacked(changed, "changed"), "bank.toml"), "--out", whole]);
  for (const name of ["key.csv", "preview.html"]) {
    assert.ok(textOf(changed, name) === readFileSync(join(whole, name), "utf8"), name);
    assert.equal(JSON.parse(textOf(changed, "manifest.json")).files[name].sha256, createHash("sha256").update(textOf(changed, name)).digest("hex"));
  }
  assert.match(execFileSync(NICEBANK, ["show", problems(changed)[0], "--out", stored("changed.zip", changed)], { encoding: "utf8" }), /Systems/);

  // More problems for a topic that Moodle has are imported, not restored.
  await link(page, "Schedule").click();
  await link(week(page, 1), "Systems").click();
  await page.getByLabel("Problems to prepare").fill("44");
  await link(page, "Download").click();
  await button(page, /Yes, it is there/).click();
  const moodle = page.locator(".format", { has: button(page, /\.xml$/) });
  assert.match(await moodle.textContent(), /\.xmlDo not restore an \.xml file/);
  assert.doesNotMatch(await page.locator("main").textContent(), /LMS/);
  await look(page, "imports");
  await page.close();

  [page, user] = [await open(), counter()];
  await user.file(page.getByLabel("Open its zip"), stored("changed.zip", changed));
  await user.click(button(page, /Start the next term/));
  await user.date(page.getByLabel("First day"), "2027-08-23");
  await user.click(button(week(page, 14), "Break before"));
  await user.click(link(page, "Download"));
  const second = await user.save(page, "Save the course");
  console.log(`the next term, with a break, as one zip: ${user.clicks} clicks`);
  assert.ok(user.clicks <= 8);
  assert.match(specOf(second), /seed = "2027-08"[^]*breaks = \[2027-11-22\]/);
  await page.close();

  // The third term, from the folder that Safari makes of a zip.
  page = await open();
  const folder = unpacked(second, "second");
  await page.getByLabel("Open its folder").setInputFiles(folder);
  await see(page, "remembers 2 earlier terms");
  await button(page, "Cancel").click();
  const devtools = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) await devtools.send("Input.dispatchDragEvent", { type, x: 300, y: 200, data: { items: [], files: [folder], dragOperationsMask: 1 } });
  await button(page, /Start the next term/).click();
  const third = await savedCourse(page);
  for (const [later, earlier] of [[second, first], [second, changed], [third, first], [third, changed], [third, second]]) assert.equal(shared(later, earlier), 0);
  assert.equal(problems(third).length, problems(changed).length);
  assert.deepEqual(namesIn(third, "earlier/").filter((name) => name.endsWith("bank.toml")), ["001-2027-01", "002-2027-01", "003-2027-08"].map((name) => `earlier/${name}/bank.toml`));
  assert.deepEqual(differences(third, join(unpacked(third, "third"), "bank.toml")), []);

  // A dispute about the first term.
  await link(page, "Terms").click();
  await page.reload();
  await page.getByRole("searchbox").fill(problems(first)[3]);
  await page.keyboard.press("Enter");
  await see(page, `${problems(first)[3]} · Systems · term 2027-01`);
  await look(page, "terms");
  assert.deepEqual(flaws, []);
  console.log("the walk through three terms passed");
});
