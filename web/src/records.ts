// What is kept of a term, and the folders that hold it.

import type { Bytes, Files } from "./engine";

export const [BANK, MANIFEST, SPEC] = ["bank.jsonl", "manifest.json", "bank.toml"];
export const EARLIER = "earlier";
/** The present term as the LMS has it. `src/web/bank.rs` knows this name. */
export const IMPORTED = "imported/";

/** A term's `bank.jsonl`, with its manifest and spec where those are known. */
export type Records = Files;
export type Facts = { title: string; seed: string; count: number; avoided: number };

export const decoded = (bytes: Bytes | undefined): string => new TextDecoder().decode(bytes);
export const encoded = (text: string): Bytes => new TextEncoder().encode(text);
export const only = (files: Files, wanted: (path: string) => boolean): Files => Object.fromEntries(Object.entries(files).filter(([path]) => wanted(path)));
export const within = (folder: string, files: Files): Files => Object.fromEntries(Object.entries(files).map(([name, bytes]) => [folder + name, bytes]));
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
/** The files that a spec can name. */
export const loose = (files: Files): Files => only(files, (path) => !path.includes("/"));

export function recordsIn(files: Files, folder: string): Records | undefined {
  return files[folder + BANK] && Object.fromEntries([BANK, MANIFEST, SPEC].filter((name) => files[folder + name]).map((name) => [name, files[folder + name]]));
}

/** Every term among the files, by the path of its bank. */
export function allRecords(files: Files): [string, Records][] {
  const banks = Object.keys(files).filter((path) => path.endsWith(".jsonl")).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return banks.map((path) => [path, (path === folderOf(path) + BANK && recordsIn(files, folderOf(path))) || { [BANK]: files[path] }]);
}

export function facts(records: Records): Facts {
  try {
    const { settings, count, avoided } = JSON.parse(decoded(records[MANIFEST]));
    return { title: String(settings.title), seed: String(settings.seed), count: Number(count), avoided: Number(avoided) };
  } catch {
    return { title: "", seed: "term", count: decoded(records[BANK]).trim().split("\n").length, avoided: 0 };
  }
}

/** One build with these files of another, and a manifest that has their checksums. */
export function withFilesOf(build: Files, other: Files, paths: string[]): Files {
  const [manifest, theirs] = [build, other].map((files) => JSON.parse(decoded(files[MANIFEST])));
  for (const path of paths) manifest.files[path] = theirs.files[path];
  return { ...build, ...only(other, (path) => paths.includes(path)), [MANIFEST]: encoded(`${JSON.stringify(manifest, null, 2)}\n`) };
}

/** Whether `wide` has every problem of `narrow`. */
export function covers(wide: Records, narrow: Records): boolean {
  const ids = (records: Records): string[] => decoded(records[BANK]).trim().split("\n").map((line) => /"id":\s*"([^"]*)"/.exec(line)?.[1] ?? line);
  const known = new Set(ids(wide));
  return ids(narrow).every((id) => known.has(id));
}

export const earlierTerms = (files: Files): [string, Records][] => allRecords(only(files, (path) => path.startsWith(`${EARLIER}/`)));

/** Adds a term to the earlier ones, unless it is among them. */
export function withEarlier(files: Files, records: Records): Files {
  const terms = earlierTerms(files);
  if (terms.some(([, other]) => facts(other).seed === facts(records).seed && covers(other, records))) return files;
  const number = 1 + Math.max(0, ...terms.map(([path]) => parseInt(path.slice(EARLIER.length + 1)) || 0));
  const seed = facts(records).seed.replace(/[^\p{L}\p{N}_-]+/gu, "-").slice(0, 40);
  return { ...files, ...within(`${EARLIER}/${String(number).padStart(3, "0")}-${seed}/`, records) };
}

/** The files without the imported term. If `next` lacks a problem of it, students may have seen that, so it joins the earlier terms. */
export function superseded(files: Files, next?: Records): Files {
  const [imported, rest] = [recordsIn(files, IMPORTED), only(files, (path) => !path.startsWith(IMPORTED))];
  return imported && !(next && covers(next, imported)) ? withEarlier(rest, imported) : rest;
}

export const withImported = (files: Files, records: Records): Files => ({ ...superseded(files, records), ...within(IMPORTED, records) });
