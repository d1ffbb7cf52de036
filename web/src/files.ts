// Files going out, and the work that survives a reload.

import { unzipSync, zipSync } from "fflate";
import type { Bytes, Files } from "./engine";
import type { Project } from "./project";
import type { Questions } from "./questions";
import { EARLIER, IMPORTED, allRecords, only, recordsIn, withEarlier, within } from "./records";

/** The course on the screen, and the one that it replaced. */
export type Shelf = "nicebank" | "nicebank.previous";

const LAST = "last/";
/** The earliest time that a zip can hold, so that the same files give the same zip. */
const NO_TIME = new Date(1980, 0, 1, 12);

export function save(name: string, content: Bytes | string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const zipped = (files: Files): Bytes => zipSync(files, { level: 3, mtime: NO_TIME }) as Bytes;

function store(key: string, value: string | null): boolean {
  try {
    localStorage.removeItem(key);
    if (value !== null) localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

/** These give whether the browser had room. */
export const rememberText = (shelf: Shelf, { text }: Project): boolean => store(`${shelf}.spec`, text);
export const rememberQuestions = (shelf: Shelf, { questions }: Project): boolean => store(`${shelf}.questions`, JSON.stringify(questions));
export function rememberFiles(shelf: Shelf, { files, last = {} }: Project): boolean {
  return store(`${shelf}.files`, Array.from(zipped({ ...files, ...within(LAST, last) }), (byte) => String.fromCharCode(byte)).join(""));
}

function stored(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function storedQuestions(shelf: Shelf): Questions {
  try {
    return { ...JSON.parse(stored(`${shelf}.questions`) ?? "{}") };
  } catch {
    return {};
  }
}

export function remembered(shelf: Shelf): Project {
  const [text, zip, questions] = [stored(`${shelf}.spec`), stored(`${shelf}.files`), storedQuestions(shelf)];
  try {
    const all = zip ? (unzipSync(Uint8Array.from(zip, (c) => c.charCodeAt(0))) as Files) : {};
    const isOwn = (path: string): boolean => !path.includes("/") || path.startsWith(`${EARLIER}/`) || path.startsWith(IMPORTED);
    // The first release kept each earlier term under the name that it was dropped with.
    const older = allRecords(only(all, (path) => !isOwn(path) && !path.startsWith(LAST)));
    return { text, questions, files: older.map(([, records]) => records).reduce(withEarlier, only(all, isOwn)), last: recordsIn(all, LAST) };
  } catch {
    return { text, questions, files: {} };
  }
}
