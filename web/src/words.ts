// A teacher's words for the keys, values and formats of a spec.

/** Each key's label, and what it does. A key that is not here shows the core's own help. */
export const KEYS: Record<string, [string, string?]> = {
  title: ["Course title"],
  seed: ["Name of this term", "Labels its questions in Moodle or Canvas. Another name gives other problems."],
  timezone: ["Time zone"],
  language: ["Language", "Of your own wording, such as es or fr."],
  versions: ["Versions on paper"],
  paper: ["Paper size"],
  name: ["Name"],
  task: ["What is asked"],
  topic: ["The facts are about"],
  size: ["Matrix size", "Such as 3, or 3x4."],
  count: ["Problems to prepare", "More make it rarer that two students share one."],
  difficulty: ["Amount of arithmetic"],
  "max-entry": ["Largest given number"],
  "max-rhs": ["Largest right-hand side"],
  "max-answer": ["Largest number in the answer"],
  "max-step": ["Largest number in the working"],
  zeros: ["Zeros in the matrix", "Such as 2, or 0..3."],
  distinct: ["Two problems count as the same"],
  "distinct-answers": ["Every answer is different"],
  pin: ["Factors that you choose", 'Such as { L = [[1, 0], ["*", 1]] }, where "*" is any number.'],
  style: ["Students answer by"],
  tolerance: ["Accept rounded answers", "Such as 3dp for three decimals, 3sf, or 1%."],
  "decimal-comma": ["Accept 0,5 for 0.5"],
  fractions: ["Fractions in the answer"],
  feedback: ["Afterwards students see"],
  marking: ["Partial credit"],
  points: ["Points for a question"],
  penalty: ["Cost of a second try", "As a share of the mark."],
  draw: ["Questions in a quiz"],
  "working-space": ["Room to work on paper", "In centimetres."],
  wording: ["Your own wording", 'Such as { prompt = "Find the inverse." }'],
  "wording-file": ["File of your own wording", "Drop the file on this page too."],
  method: ["Method of the solution"],
  rank: ["Rank"],
  free: ["Free variables"],
  det: ["Size of the determinant"],
  multipliers: ["Entries of L"],
  solutions: ["Number of solutions"],
  swaps: ["Row swaps"],
  singular: ["Singular matrices"],
  repeated: ["Repeated eigenvalues"],
  defective: ["Not diagonalizable"],
  complex: ["Complex eigenvalues"],
  roots: ["Square roots in the answer"],
  order: ["Order of the eigenvalues"],
  witness: ["Ask for the numbers behind a yes or no"],
  "b-columns": ["Columns of the second matrix", "1 gives a matrix times a vector."],
  "solution-range": ["Solutions lie in", "Such as -5..5."],
  "eigenvalue-range": ["Eigenvalues lie in", "Such as -5..5."],
  power: ["Exponent", "Such as 5, or 4..6."],
  display: ["Show a system as"],
  purpose: ["Type"],
  opens: ["Opens"],
  closes: ["Closes"],
  minutes: ["Time limit in minutes"],
  attempts: ["Attempts", "A number, or unlimited. The best one counts."],
  reveal: ["Show the solutions"],
  instructions: ["Instructions for students"],
};

/** Defaults that the core's help does not state. */
export const USUAL: Record<string, string> = { minutes: "no limit", pin: "none", wording: "the built-in English", "wording-file": "none", instructions: "none", "distinct-answers": "false", "decimal-comma": "false", witness: "false" };

const VALUES: Record<string, string> = {
  true: "yes", false: "no", required: "always", allowed: "sometimes",
  easy: "less", medium: "average", hard: "more", any: "any amount",
  "distinct exact": "only if identical", reorder: "if only reordered", strict: "if relabelled in any way",
  typed: "typing", choice: "multiple choice", entries: "in each entry", "common-denominator": "one common denominator",
  worked: "the worked solution", answer: "the answer", "feedback none": "nothing",
  weighted: "by the work in each box", equal: "the same for each box", "all-or-nothing": "none",
  integer: "whole numbers", rational: "with a fraction", unique: "one", infinite: "infinitely many",
  practice: "practice, not graded", "after-attempt": "after each attempt", "after-close": "after it closes", a4: "A4",
};

export const FORMATS: Record<string, string> = {
  "moodle-backup": "Moodle", canvas: "Canvas", brightspace: "Brightspace", blackboard: "Blackboard", print: "Paper", latex: "Paper, as LaTeX", key: "Answer key", html: "Preview of every question",
  moodle: "Moodle, questions only", stack: "Moodle with STACK", "canvas-new": "Canvas New Quizzes", "canvas-csv": "Canvas, as a spreadsheet",
  respondus: "Respondus", qti21: "Another course site (QTI 2.1)", qti30: "Another course site (QTI 3.0)",
};

/** The systems whose files nobody has imported into the real thing yet. */
export const UNTRIED = ["canvas", "canvas-new", "brightspace", "blackboard", "qti21", "qti30"];

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const label = (key: string): string => KEYS[key]?.[0] ?? capital(key.replaceAll("-", " "));
export const valueLabel = (key: string, value: string): string => VALUES[`${key} ${value}`] ?? VALUES[value] ?? value;
export const counted = (count: number, thing: string): string => `${count.toLocaleString("en")} ${thing}${count === 1 ? "" : "s"}`;

/** A rough working time. */
export const duration = (minutes: number): string => `about ${minutes} min`;

/** What to do with the files of a format, without what only the command has. */
export const usageOf = (usage: string): string => plain(usage.replace(/ Or run `[^`]*`\./, "").replace(/\s[^.]*never been imported[^]*/, ""));

const TERMS: Record<string, string> = { pool: "topic", pools: "topics", spec: "plan", seed: "term name", "band of effort": "amount of arithmetic" };

/** A message of the core in the page's words. What it quotes, and the names of files, stay as they are. */
export function plain(message: string): string {
  const reworded = (part: string): string => part
    .replace("starts and breaks", "the first day and the breaks")
    .replace(/\bthe LMS\b/g, "your course site")
    .replace(/,? or pass --[\w-]+/g, "")
    .replace(/\b(pools?|spec|seed|band of effort)\b/g, (term) => TERMS[term])
    .replace(/\b[a-z]+(-[a-z]+)+\b|\b(count|minutes)(?= (to|is|must)\b)(?<!\d minutes)/g, (key) => (KEYS[key] ? `“${label(key)}”` : (FORMATS[key] ?? key)));
  const unkeyed = message.replace(/\b([a-z-]+) = ("[^"]*"|[\w.]*\w)/g, (whole, key: string, value: string) => (KEYS[key] ? `“${label(key)}”: ${valueLabel(key, value.replaceAll('"', ""))}` : whole));
  return capital(unkeyed.replaceAll("moodle-backup/", "").split(/("[^"]*"|`[^`]*`|[^\s"`]+\.(?:mbz|xml|zip)\b)/).map((part, index) => (index % 2 ? part : reworded(part))).join(""));
}
