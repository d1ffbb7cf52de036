// Files coming in and going out, and the work that survives a reload.

import { unzipSync, zipSync } from "fflate";
import type { Bytes, Files } from "./engine";

const SPEC = "nicebank.spec";
const DROPPED = "nicebank.files";
/** The earliest time that a zip can hold, so that the same files give the same zip. */
const NO_TIME = new Date(1980, 0, 1, 12);

export function save(name: string, content: Bytes | string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const zipped = (files: Files): Bytes => zipSync(files, { level: 3, mtime: NO_TIME }) as Bytes;

/** Each file by name. Of a zip, only the record of its bank is taken. */
export async function opened(chosen: File[], folder: string): Promise<Files> {
  const files: Files = {};
  const isRecord = (name: string): boolean => /(\.jsonl|(^|\/)manifest\.json)$/.test(name);
  for (const file of chosen) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (!/\.zip$/i.test(file.name)) files[isRecord(file.name) ? `${folder}/${file.name}` : file.name] = bytes;
    else for (const [name, inner] of Object.entries(unzipSync(bytes, { filter: (entry) => isRecord(entry.name) }))) files[`${folder}/${file.name}/${name}`] = inner as Bytes;
  }
  return files;
}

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
export const rememberSpec = (text: string | null): boolean => store(SPEC, text);
export const rememberFiles = (files: Files): boolean => store(DROPPED, Array.from(zipped(files), (byte) => String.fromCharCode(byte)).join(""));

export function remembered(): { text: string | null; files: Files } {
  try {
    const zip = localStorage.getItem(DROPPED);
    return { text: localStorage.getItem(SPEC), files: zip ? (unzipSync(Uint8Array.from(zip, (c) => c.charCodeAt(0))) as Files) : {} };
  } catch {
    return { text: null, files: {} };
  }
}
