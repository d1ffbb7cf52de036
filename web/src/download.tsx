// The third step: building, the files, and the clicks that come next.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { ask } from "./core";
import type { Files, Progress, Reply } from "./engine";
import { type Desk, Field, Trouble } from "./fields";
import { save, zipped } from "./files";
import { listed, literal } from "./spec";

type Built = { count: number; avoided: number; headings: string[]; quizzes: string[][]; notes: string[] };

const USUAL = ["moodle", "canvas", "key", "html"];
const TARGETS = { "moodle-backup": "Moodle", canvas: "Canvas", latex: "Paper" };
const FIRST = ["title", "seed", "timezone"];
/** A format with more files than this comes as one zip. */
const MOST_BUTTONS = 6;

function Result({ desk, built, files, all }: { desk: Desk; built: Built; files: Files; all: () => void }): JSX.Element {
  const single = { key: "key.csv", html: "preview.html" } as Record<string, string>;
  return (
    <section class="card" aria-label="Your files">
      <h2>{built.count.toLocaleString("en")} problems are ready</h2>
      {built.avoided > 0 && <p>None repeats any of the {built.avoided} of earlier terms.</p>}
      {desk.catalog.formats.map(({ name, usage }) => {
        const paths = Object.keys(files).filter((path) => path.startsWith(`${name}/`) || path === single[name]);
        const whole = (): void => save(`${name}.zip`, zipped(Object.fromEntries(paths.map((path) => [path, files[path]]))));
        return paths.length > 0 && (
          <div key={name} class="format">
            <h3>{({ ...TARGETS, key: "Answer key", html: "Preview" } as Record<string, string>)[name] ?? name}</h3>
            {paths.length > MOST_BUTTONS ? <button type="button" onClick={whole}>{name}.zip ({paths.length} files)</button>
              : paths.map((path) => <button key={path} type="button" onClick={() => save(path.split("/").at(-1) ?? path, files[path])}>{path.split("/").at(-1)}</button>)}
            <p>{usage.replace(/ Or run `[^`]*`\./, "")}</p>
          </div>
        );
      })}
      <div class="scrolls" tabIndex={0} role="group" aria-label="The quizzes">
        <table>
          <thead><tr>{built.headings.map((heading) => <th key={heading}>{heading}</th>)}</tr></thead>
          <tbody>{built.quizzes.map((facts) => <tr key={facts[0]}>{facts.map((fact, i) => <td key={i}>{fact}</td>)}</tr>)}</tbody>
        </table>
      </div>
      {built.notes.map((note) => <p key={note} class="faint">Note: {note}.</p>)}
      <p>Keep <button type="button" class="quiet" onClick={all}>the zip of everything</button>. Next term, drop it on this page, and no problem comes twice.</p>
    </section>
  );
}

/** Builds the spec when asked, and keeps the result until the spec changes. */
export function useBuild(text: string, dropped: Files): { reply?: Reply<Built>; progress?: Progress; build: () => Promise<Reply<Built>>; cancel: () => void; all: () => Promise<void> } {
  const [reply, setReply] = useState<Reply<Built>>();
  const [progress, setProgress] = useState<Progress>();
  const control = useRef<AbortController | null>(null);
  const cancel = (): void => {
    control.current?.abort();
    setProgress(undefined);
  };
  useEffect(() => () => { cancel(); setReply(undefined); }, [text, dropped]);
  const build = async (): Promise<Reply<Built>> => {
    if (reply?.value) return reply;
    cancel();
    control.current = new AbortController();
    setProgress({ writing: false, done: 0, total: 1 });
    const built = await ask<Built>({ task: "build", spec: text }, { files: dropped, signal: control.current.signal, progress: setProgress });
    setProgress(undefined);
    setReply(built);
    return built;
  };
  const all = async (): Promise<void> => {
    const { files } = await build();
    const wording = Object.entries(dropped).filter(([name]) => !name.includes("/") && text.includes(name));
    if (files) save("nicebank.zip", zipped({ ...Object.fromEntries(wording), ...files, "bank.toml": new TextEncoder().encode(text) }));
  };
  return { reply, progress, build, cancel, all };
}

export function Download({ desk, builder }: { desk: Desk; builder: ReturnType<typeof useBuild> }): JSX.Element {
  const { catalog, spec } = desk;
  const formats = listed(spec.values.formats ?? USUAL).flatMap((names) => String(names).toLowerCase().split(/\s*,\s*/));
  const box = (name: string, label: string): JSX.Element => {
    const toggled = formats.includes(name) ? formats.filter((other) => other !== name) : [...formats, name];
    return <label key={name}><input type="checkbox" checked={formats.includes(name)} onChange={() => desk.change(spec.set([], "formats", literal(toggled)))} /> {label}</label>;
  };
  const keys = catalog.keys.filter((key) => key.scope === "bank" && key.control !== "own");
  const fields = (first: boolean): JSX.Element[] => keys.filter((key) => FIRST.includes(key.name) === first).map((key) => <Field key={key.name} desk={desk} where={[]} of={key} />);
  return (
    <div class="pool">
      <section class="card" aria-label="What to build">
        <h2>Where will students take it?</h2>
        <div class="targets">{Object.entries(TARGETS).map(([name, label]) => box(name, label))}</div>
        <div class="fields">{fields(true)}</div>
        <details>
          <summary>More formats and options</summary>
          <div class="targets small">{catalog.formats.filter(({ name }) => !(name in TARGETS)).map(({ name }) => box(name, name))}</div>
          <div class="fields">{fields(false)}</div>
        </details>
        <button type="button" class="primary" disabled={Boolean(builder.progress)} onClick={builder.build}>Build the files</button>
      </section>
      {builder.reply?.value ? <Result desk={desk} built={builder.reply.value} files={builder.reply.files} all={builder.all} />
        : <section class="card"><h2>Your files</h2><p class="faint">Build them, and they appear here with the clicks that come next.</p></section>}
    </div>
  );
}

export function Building({ builder, desk }: { builder: ReturnType<typeof useBuild>; desk?: Desk }): JSX.Element | null {
  const { progress, reply } = builder;
  if (!progress) return reply?.error && !desk?.fault ? <Trouble fault={reply.error} desk={desk} /> : null;
  return (
    <div class="bar building">
      <label>{progress.writing ? "Writing the files" : "Drawing problems"} <progress value={progress.done} max={progress.total || 1} /></label>
      <button type="button" onClick={builder.cancel}>Cancel</button>
    </div>
  );
}
