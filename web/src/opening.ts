// What the teacher has dropped or chosen: files, zips and folders.

import { unzipSync } from "fflate";
import { ask } from "./core";
import type { Fault, Files } from "./engine";
import { type Questions, adopted, namedPaths } from "./questions";
import { BANK, type Records, SPEC, allRecords, folderOf, recordsIn, withEarlier } from "./records";
import { Spec } from "./spec";

export type Chosen = { path: string; file: File };
export type Opened = {
  text?: string;
  /** The term that was built from `text`. */
  present?: Records;
  /** Wording files and earlier terms. */
  files: Files;
  /** Question files: by the paths that `text` has for them, or without one as they were dropped. */
  questions: Questions;
  notice?: Fault;
};

/** Far more than the records of any bank that a browser can build. */
const LARGEST = 200_000_000;
const isKept = (path: string): boolean => /(\.jsonl|\.toml|(^|\/)manifest\.json)$/i.test(path) && !/(^|\/)(\.|__MACOSX\/|edited\/)/.test(path);

export const picked = (list: FileList | null): Chosen[] => [...(list ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));

async function walk(entry: FileSystemEntry): Promise<Chosen[]> {
  if (entry.isFile) return [{ path: entry.fullPath.slice(1), file: await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)) }];
  const [reader, found] = [(entry as FileSystemDirectoryEntry).createReader(), [] as Chosen[]];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    for (const inner of batch) found.push(...(await walk(inner)));
  }
}

type Handle = { name: string } & ({ kind: "file"; getFile: () => Promise<File> } | { kind: "directory"; values: () => AsyncIterable<Handle> });

async function walkHandle(handle: Handle, folder = ""): Promise<Chosen[]> {
  if (handle.kind === "file") return [{ path: folder + handle.name, file: await handle.getFile() }];
  const found: Chosen[] = [];
  for await (const inner of handle.values()) found.push(...(await walkHandle(inner, `${folder}${handle.name}/`)));
  return found;
}

export async function dropped(transfer: DataTransfer): Promise<Chosen[]> {
  const items: (DataTransferItem & { getAsFileSystemHandle?: () => Promise<Handle> })[] = [...transfer.items].filter((item) => item.kind === "file");
  if (!items.some((item) => item.webkitGetAsEntry()?.isDirectory)) return picked(transfer.files);
  // Chrome refuses a folder's entries to a page that is opened from disk, and only Chrome has handles.
  const found = items.map((item) => item.getAsFileSystemHandle?.().then(walkHandle) ?? walk(item.webkitGetAsEntry() as FileSystemEntry));
  return (await Promise.all(found)).flat();
}

async function read(chosen: Chosen[]): Promise<Files> {
  const files: Files = {};
  for (const { path, file } of chosen.filter(({ path }) => isKept(path) || !path.includes("/"))) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    // Files that are dropped together come without their folders, so two can have one name.
    if (!/\.zip$/i.test(path)) files[path in files ? `${Object.keys(files).length + 1}/${path}` : path] = bytes;
    else for (const [name, inner] of Object.entries(unzipSync(bytes, { filter: (entry) => isKept(entry.name) && entry.originalSize < LARGEST }))) files[`${path}/${name}`] = new Uint8Array(inner);
  }
  return files;
}

/** A file that is half written is known by the course's naming it, or by a line that only a question has. */
function isQuestionFile(path: string, text: string, course?: string): boolean {
  if (course && namedPaths(Spec.read(course)).some((named) => `/${path}`.endsWith(`/${named}`))) return true;
  const values = Spec.read(text)?.values;
  if (values) return !("pool" in values) && (typeof values.let === "string" || Array.isArray(values.part));
  return !path.endsWith(SPEC) && /^\s*(\[\[\s*part\s*\]\]|let\s*=)/m.test(text);
}

export async function open(chosen: Promise<Chosen[]> | Chosen[]): Promise<Opened> {
  const list = await Promise.resolve(chosen).catch(() => undefined);
  if (!list) return { files: {}, questions: {}, notice: { message: "this browser cannot read a dropped folder", help: "press “Open its folder” on the start page, which “Start over” leads to" } };
  const all = await read(list).catch(() => undefined);
  if (!all) return { files: {}, questions: {}, notice: { message: "that file is damaged, and cannot be opened", help: "download it again, or use a copy" } };
  const opened: Opened = { files: {}, questions: {} };
  const depth = (path: string): number => path.split("/").length - (path.endsWith(SPEC) ? 0.5 : 0);
  const texts = Object.keys(all).filter((path) => !/(\.jsonl|manifest\.json)$|(^|\/)earlier\//.test(path)).sort((a, b) => depth(a) - depth(b));
  let root: string | undefined;
  for (const path of texts) {
    const name = path.slice(folderOf(path).length);
    const { value, error } = await ask<{ text: string; note: string | null }>({ task: "decode", name }, { files: { [name]: all[path] } });
    if (error || value.note) opened.notice = error ?? { message: value.note ?? "" };
    if (error) continue;
    if (isQuestionFile(path, value.text, opened.text)) opened.questions[path] = value.text;
    // Any other text is a wording file, which the spec may name.
    else if (name !== SPEC && !/^\s*(\[\[\s*pool|pool\s*=)/m.test(value.text)) opened.files[name] = all[path];
    else if (root === undefined) [root, opened.text] = [folderOf(path), value.text];
  }
  if (opened.text !== undefined) {
    const { text, questions } = adopted(opened.text, {}, opened.questions, root);
    Object.assign(opened, { text, questions });
  }
  // The command line writes a term to `out` beside its spec.
  const home = root === undefined ? undefined : [root, `${root}out/`].find((folder) => all[folder + BANK]);
  opened.present = home === undefined ? undefined : recordsIn(all, home);
  const others = allRecords(all).filter(([path]) => home === undefined || path !== home + BANK);
  opened.files = others.map(([, records]) => records).reduce(withEarlier, opened.files);
  // The page avoids every term that it holds, and writes this line again when it packs a zip.
  if (opened.text && others.length) opened.text = Spec.read(opened.text)?.set([], "avoid", undefined).text ?? opened.text;
  if (opened.text === undefined && Object.keys({ ...opened.files, ...opened.questions }).length === 0) opened.notice ??= { message: "there is no course in that", help: "choose the zip that this page saved, or the folder that was unpacked from it" };
  return opened;
}
