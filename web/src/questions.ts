// The teacher's own question files, and the topics that name them.

import type { Files } from "./engine";
import { encoded, folderOf } from "./records";
import { Spec, type Table, literal } from "./spec";

/** The text of each file, by the path that the spec and the zip have for it. */
export type Questions = Record<string, string>;

const FOLDER = "questions/";
/** Opening a zip passes over folders with these names. */
const UNREAD = /^(\.|(edited|earlier|__MACOSX)$)/;

const nameOf = (path: string): string => path.slice(folderOf(path).length);
export const stemOf = (path: string): string => nameOf(path).replace(/\.toml$/i, "");
export const asFiles = (questions: Questions): Files => Object.fromEntries(Object.entries(questions).map(([path, text]) => [path, encoded(text)]));
export const isQuestion = (pool: Table): boolean => pool.question !== undefined || pool["question-text"] !== undefined;
export const placeOf = (path: string): string => `question/${encodeURIComponent(path)}`;

/** The file that a pool names, unless it holds the text itself. */
export function pathOf(pool: Table): string | undefined {
  const name = String(pool.question).trim();
  return pool["question-text"] === undefined && /\.toml$/i.test(name) ? name : undefined;
}

export const poolsOf = (spec: Spec, path: string): number[] => spec.tables("pool").flatMap((pool, index) => (pathOf(pool) === path ? index : []));

/** What a file says of itself. One that is half typed goes by its name. */
export function described(path: string, text: string): { title: string; summary: string } {
  const { title, summary } = Spec.read(text)?.values ?? {};
  return { title: String(title || stemOf(path)), summary: String(summary ?? "") };
}

/** A path under `questions/` that is not `taken`. The name stays, because it is a file's title by default. */
function unusedPath(wanted: string, taken: string[]): string {
  const folders = wanted.replaceAll("\\", "/").replace(FOLDER, "").split("/");
  const name = folders.pop()?.replace(/^\.+/, "");
  const path = [...folders.filter((folder) => folder && !UNREAD.test(folder) && !folder.includes(":")), name].join("/");
  for (let number = 1; ; number++) {
    const own = `${FOLDER}${number === 1 ? "" : `${number}/`}${path}`;
    if (!taken.some((other) => other.toLowerCase() === own.toLowerCase())) return own;
  }
}

export const namedPaths = (spec: Spec | null): string[] => [...new Set(spec?.tables("pool").flatMap((pool) => pathOf(pool) ?? []))];

/** The path of a new file that is named after some words. */
export function newPath(spec: Spec, questions: Questions, words: string): string {
  const stem = words.normalize("NFD").toLowerCase().replace(/\p{M}/gu, "").match(/[a-z0-9]+/g)?.join("-").slice(0, 40) ?? "question";
  const taken = [...Object.keys(questions), ...namedPaths(spec)].map((path) => path.toLowerCase());
  for (let number = 1; ; number++) {
    const path = `${FOLDER}${stem}${number === 1 ? "" : `-${number}`}.toml`;
    if (!taken.includes(path)) return path;
  }
}

function resolved(path: string): string {
  return path.split(/[/\\]/).reduce<string[]>((folders, next) => (next === ".." && folders.length ? folders.slice(0, -1) : next === "." ? folders : [...folders, next]), []).join("/");
}

/** Which of the `found` files is the one that a spec in the folder `root` calls `path`. A guess is made only where there is no second one to make. */
function meant(path: string, wanted: string[], found: string[], root?: string): string | undefined {
  const plain = resolved(path);
  const namesakes = found.filter((own) => nameOf(own) === nameOf(plain));
  const isAlone = wanted.every((other) => resolved(other) === plain || nameOf(resolved(other)) !== nameOf(plain));
  if (isAlone && namesakes.length === 1 && !namesakes[0].includes("/")) return namesakes[0];
  if (root !== undefined) return namesakes.find((own) => own === resolved(root + path));
  const longer = wanted.map(resolved).filter((other) => other.length > plain.length);
  const ending = namesakes.filter((own) => `/${own}`.endsWith(`/${plain}`) && !longer.some((other) => `/${own}`.endsWith(`/${other}`)));
  return ending.length === 1 && (isAlone || ending[0].includes("/")) ? ending[0] : undefined;
}

/**
 * Takes in the files that were `found`, by the paths that they were dropped with. Those that the spec lacked
 * fill their places, and the `others` stand beside them. No file that is `held` is replaced.
 */
export function adopted(text: string | null, held: Questions, found: Questions, root?: string): { text: string | null; questions: Questions; others: string[] } {
  let spec = Spec.read(text ?? "");
  const [named, questions, homes] = [namedPaths(spec), { ...held }, new Map<string, string>()];
  const wanted = named.filter((path) => !(path in held));
  const keep = (source: string, path: string): string => {
    const home = homes.get(source) ?? unusedPath(path, [...Object.keys(questions), ...wanted.filter((other) => other !== path)]);
    homes.set(source, home);
    questions[home] = found[source];
    return home;
  };
  for (const path of wanted) {
    const source = meant(path, wanted, Object.keys(found), root);
    const home = source && keep(source, path);
    if (spec && home && home !== path) spec = poolsOf(spec, path).reduce((edited, pool) => edited.set(["pool", pool], "question", literal(home)), spec);
  }
  const others = Object.keys(found).filter((source) => !homes.has(source)).map((source) => {
    const same = Object.keys(held).find((path) => held[path] === found[source] && nameOf(path) === nameOf(source));
    // The dot keeps a stray file from the place of one that the spec still lacks.
    return same ?? keep(source, `./${root && source.startsWith(root) ? source.slice(root.length) : source}`);
  });
  return { text: text === null ? null : (spec?.text ?? text), questions, others };
}

/** Those of the files that a spec names. */
export const namedBy = (text: string, questions: Questions): Questions => Object.fromEntries(namedPaths(Spec.read(text)).filter((path) => path in questions).map((path) => [path, questions[path]]));

/** The spec with the text of each file in it. That is how a term is recorded, so that a change to a file shows as a change to the term. */
export function whole(text: string, questions: Questions): string {
  const spec = Object.keys(questions).length ? Spec.read(text) : null;
  const holding = spec?.tables("pool").reduce((edited: Spec, pool, index) => {
    const own = questions[pathOf(pool) ?? ""];
    return own === undefined ? edited : edited.set(["pool", index], "question-text", literal(own));
  }, spec);
  return holding?.text ?? text;
}
