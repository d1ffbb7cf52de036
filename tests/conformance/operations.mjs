// Holds the steps of a condition, in the preview's JavaScript and in STACK's Maxima, against known
// results and then against each other on seeded random arguments.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";

/** @param {string} path */
const source = (path) => readFileSync(new URL(`../../formats/src/writers/${path}`, import.meta.url), "utf8");

/** An operation, its arguments and its result. `none` is no value. */
const KNOWN = `
add | 1 2; 3 4 | 1/2 | 3/2 5/2; 7/2 9/2
add | 1 2 | 1; 2 | none
subtract | 1 | 1 sqrt(2) | 0 1-sqrt(2)
multiply | 1 2; 3 4 | 1; -1 | -1; -1
multiply | sqrt(2); 1 | sqrt(6) | 2*sqrt(3); sqrt(6)
multiply | 1 2 | 1 2 | none
divide | 1 2 | 1+sqrt(2) | sqrt(2)-1 2*sqrt(2)-2
divide | 1 | 0 | none
power | 1 1; 0 1 | 20 | 1 20; 0 1
power | 0 1; 0 0 | 0 | 1 0; 0 1
power | 2 | -1 | none
power | 1 | 1001 | none
transpose | 1 2 | 1; 2
beside | 1; 2 | 3; 4 | 1 3; 2 4
above | 1 2 | 3 | none
select | 1 2 3; 4 5 6 | 2 | 3; 1 | 6 4
select | 1 2 | 2 | 1 | none
rank | 1 sqrt(2); sqrt(2) 2 | 1
det | 1 2; 3 4 | -2
det | 1 2 | none
inverse | 0 2; 1 1 | -1/2 1; 1/2 0
inverse | 1 2; 2 4 | none
rref | 0 0 2; 0 3 6; 0 1 2 | 0 1 0; 0 0 1; 0 0 0
trace | 1 2; 3 4 | 5
dot | 1 2 | 3; 4 | 11
norm | 1/2; 1 | sqrt(5)/2
abs | -3 1-sqrt(2) | 3 sqrt(2)-1
isinteger | 1 -2 0 | 1
isinteger | 1 sqrt(2) | 0
equal | 1 2 | 1; 2 | 0
less | sqrt(2) | 3/2 | 1
less | sqrt(3) | 1+sqrt(2)/2 | 0
less | 1 | 1 | 0
less | i | 1 | none
not | 0 | 1
not | none | none
and | 0 | none | 0
and | 1 | none | none
or | 1 | none | 1
or | 0 | 0 | 0`.trim().split("\n").map((line) => line.split(" | "));

const scripts = ["condition.js", "operations.js", "judge.js"].map((name) => source(`html/${name}`)).join("");
/** @type {(name: string, values: (string[][] | null)[]) => string} */
const inPreview = runInNewContext(`${scripts}
  (name, values) => {
    const known = Object.fromEntries(values.map((value, i) => ["k" + i, value ?? [["0"]]]));
    const steps = values.map((value, i) => (value ? ["multiply", "one", "k" + i] : ["inverse", "k" + i]));
    const working = [...steps, [name, ...values.map((_, i) => "worked_" + i)]];
    const number = (x) => [...x].map(([root, [top, bottom]]) => "(" + top + "/" + bottom + ")*sqrt(" + root + ")").join("+") || "0";
    let result = "none";
    RULES.keep = (grid) => Boolean((result = grid.map((row) => row.map(number).join(" ")).join("; ")));
    try {
      holds({ known: { ...known, one: [["1"]] }, working, lists: [] }, {}, [["keep", "worked_" + values.length]]);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    return result;
  }`, { document: { addEventListener() {} } });

/** @param {string} text */
const rows = (text) => (text === "none" ? null : text.split("; ").map((row) => row.split(" ")));
/** @param {string} text */
const inMaxima = (text) => rows(text)?.map((row) => `[${row.join(",").replace(/\bi\b/g, "%i")}]`).join(",").replace(/.*/, "matrix($&)") ?? "false";

let state = 1;
/** @type {<T>(list: T[]) => T} */
const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
const ENTRIES = ["0", "0", "1", "1", "2", "-1", "-3/2", "sqrt(2)", "-sqrt(3)/2", "1-sqrt(6)"];
/** @type {(size: number[]) => string} */
const matrix = ([height, width]) => Array.from({ length: height }, () => Array.from({ length: width }, () => pick(ENTRIES)).join(" ")).join("; ");
const SIZES = [[1, 1], [1, 1], [2, 2], [3, 3], [2, 1], [2, 3]];
const random = KNOWN.flatMap(([name, ...rest]) => Array.from({ length: 10 }, () => {
  const size = pick(SIZES);
  return [name, ...rest.slice(1).map(() => matrix(pick([size, size, pick(SIZES)])))];
}));

// Maxima compares, since it can simplify: its own result with the preview's, and that with any known one.
const cases = [...KNOWN.map((own) => ({ call: own.slice(0, -1), known: own.at(-1) })), ...random.map((call) => ({ call, known: undefined }))];
const checks = cases.map(({ call: [name, ...values], known }, index) => {
  const own = `nb_op${name}(${values.map(inMaxima).join(",")})`;
  const preview = inMaxima(inPreview(name, values.map(rows)));
  return `print(if agree(${own}, ${preview}) and agree(${inMaxima(known ?? "none")}, ${known ? preview : false}) then "ok" else "bad", ${index})$`;
});
const program = [
  "all_listp(rule, list) := every(rule, list)$",
  (source("stack/rules.mac") + source("stack/operations.mac")).replace(/;$/gm, "$$"),
  "agree(a, b) := if a = false or b = false then is(a = b) else nb_equal(a, b)$",
  ...checks,
].join("\n");
const maxima = spawnSync("maxima", ["--very-quiet"], { input: program, encoding: "utf8" });
if (maxima.error) {
  console.log("SKIPPED: the operations of a condition, because maxima is not installed");
} else {
  const failed = cases.filter((_, index) => !new RegExp(`^ok ${index} *$`, "m").test(maxima.stdout));
  failed.forEach(({ call }) => console.log(`wrong: ${call.join(" | ")}`));
  console.log(`operations: ${cases.length - failed.length} of ${cases.length} agree`);
  process.exitCode = Number(failed.length > 0);
}
