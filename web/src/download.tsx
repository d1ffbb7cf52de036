// The files of the term, and the clicks that come next.

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Builder, type Built, WHOLE, useBuild } from "./builder";
import type { Desk } from "./desk";
import type { Bytes, Files } from "./engine";
import { Field, keyNamed } from "./fields";
import { save, zipped } from "./files";
import { Printing } from "./print";
import { packed } from "./project";
import { whole } from "./questions";
import { IMPORTED, SPEC, decoded, encoded, only, recordsIn, withImported } from "./records";
import { listed, literal } from "./spec";
import { USUAL_TITLE, hasOwn } from "./term";
import { TrialButton } from "./trial";
import { Notes, Trouble } from "./trouble";
import { FORMATS, UNTRIED, counted, plain, usageOf } from "./words";

const USUAL = ["moodle", "canvas", "key", "html"];
const TARGETS = ["moodle-backup", "canvas", "brightspace", "blackboard", "print"];
const IMPORTING = "Do not restore an .xml file. Open the question bank that the list above names, and choose Import > Moodle XML format.";
/** A format with more files than this comes as one zip. */
const MOST_BUTTONS = 8;

function Result({ desk, built, files }: { desk: Desk; built: Built; files: Files }): JSX.Element {
  const { spec, work } = desk;
  const text = work.project.text ?? "";
  const give = (name: string, bytes: Bytes): void => {
    work.downloaded({ ...recordsIn(files, ""), [SPEC]: encoded(whole(text, work.project.questions)) });
    save(name, bytes);
  };
  const offer = (name: string, paths: string[], usage: string): JSX.Element | false => paths.length > 0 && (
    <>
      {paths.length > MOST_BUTTONS ? <button type="button" onClick={() => give(`${name}.zip`, zipped(only(files, (path) => paths.includes(path))))}>All {paths.length} files, as a zip to unpack</button>
        : paths.map((path) => <button key={path} type="button" onClick={() => give(path.split("/").at(-1) ?? path, files[path])}>{path.split("/").at(-1)}</button>)}
      <p>{usage}</p>
    </>
  );
  const zip = `${spec.shown([], "title") || USUAL_TITLE} ${spec.shown([], "seed")}`.trim().replace(/[^\p{L}\p{N}]+/gu, "-");
  const heading = built.added === null ? `${counted(built.count, "problem")} ${built.count === 1 ? "is" : "are"} ready` : built.added ? `${counted(built.added, "new problem")} to add` : "No new problems to add";
  return (
    <section class="card" aria-label="Your files">
      <h2>{heading}</h2>
      {built.avoided > 0 && <p>{hasOwn(spec) ? "Apart from those that you typed in, none" : "None"} repeats any of the {built.avoided.toLocaleString("en")} of earlier terms.</p>}
      <div class="keep">
        <button type="button" class="primary" onClick={() => give(`${zip}-course.zip`, zipped(packed(text, work.project, files)))}>Save the course</button>
        <p>This zip holds your plan, every file below, and the answers. Keep it away from students. Open it here to change this term or to start the next.</p>
        {built.added !== null && <p>Keep it in place of the old zip. It remembers the whole term, and its answer key and preview have every problem.</p>}
        <small>Safari may unzip it into a folder. Keep the whole folder: this page opens that too.</small>
      </div>
      {built.byHand.length > 0 && <div class="format"><h3>Do this on your course site, in order</h3><ol class="by-hand">{built.byHand.map((change) => <li key={change}>{plain(change)}</li>)}</ol></div>}
      {desk.catalog.formats.toSorted((a, b) => Number(TARGETS.includes(b.name)) - Number(TARGETS.includes(a.name))).map(({ name, usage }) => {
        const paths = Object.keys(files).filter((path) => path.startsWith(`${name}/`) || path === WHOLE[name]);
        // A backup cannot add to a topic that Moodle has, so those problems come as files to import.
        const imports = paths.filter((path) => name === "moodle-backup" && path.endsWith(".xml"));
        return paths.length > 0 && name !== "print" && (
          <div key={name} class="format">
            <h3>{FORMATS[name] ?? name}</h3>
            {offer(name, paths.filter((path) => !imports.includes(path)), usageOf(usage))}
            {UNTRIED.includes(name) && <div class="status">This kind of file has never been imported into a live site. Before you rely on it: <TrialButton formats={desk.catalog.formats} first={name} /></div>}
            {offer("moodle-imports", imports, IMPORTING)}
          </div>
        );
      })}
      <Notes desk={desk} notes={built.notes} />
      <details>
        <summary>Points and dates of each quiz</summary>
        <div class="scrolls" tabIndex={0} role="group" aria-label="The quizzes">
          <table>
            <thead><tr>{built.headings.map((heading) => <th key={heading}>{heading}</th>)}</tr></thead>
            <tbody>{built.quizzes.map((facts) => <tr key={facts[0]}>{facts.map((fact, i) => <td key={i}>{fact}</td>)}</tr>)}</tbody>
          </table>
        </div>
      </details>
    </section>
  );
}

export function Building({ builder: { progress, cancel } }: { builder: Builder }): JSX.Element | null {
  return progress ? (
    <div class="bar building">
      <label>{progress.writing ? "Writing the files" : "Making problems"} <progress value={progress.done} max={progress.total || 1} /></label>
      <button type="button" onClick={cancel}>Cancel</button>
    </div>
  ) : null;
}

export function Download({ desk }: { desk: Desk }): JSX.Element {
  const { catalog, spec, work } = desk;
  const { text, files, questions, last } = work.project;
  const [additions, setAdditions] = useState(true);
  const builder = useBuild(work.project, additions);
  const recorded = useMemo(() => whole(text ?? "", questions), [text, questions]);
  const isAsking = last !== undefined && decoded(last[SPEC]) !== recorded;
  useEffect(() => { if (!isAsking) builder.build(); }, [text, files, questions, additions, isAsking]);
  const formats = listed(spec.values.formats ?? USUAL).flatMap((names) => String(names).toLowerCase().split(/\s*,\s*/));
  const box = (name: string): JSX.Element => {
    const toggled = formats.includes(name) ? formats.filter((other) => other !== name) : [...formats, name];
    return <label key={name}><input type="checkbox" checked={formats.includes(name)} onChange={() => desk.change(spec.set([], "formats", literal(toggled)))} /> {FORMATS[name] ?? name}</label>;
  };
  const { reply } = builder;
  return (
    <div class="pair narrow">
      <section class="card" aria-label="What to make">
        <h2>Where will students take it?</h2>
        <div class="targets">{TARGETS.map(box)}</div>
        {recordsIn(files, IMPORTED) && (
          <div class="targets" role="radiogroup" aria-label="What to give">
            <label><input type="radio" name="additions" checked={additions} onChange={() => setAdditions(true)} /> Only what is new<small>For the course that has this term already.</small></label>
            <label><input type="radio" name="additions" checked={!additions} onChange={() => setAdditions(false)} /> Everything<small>For an empty course.</small></label>
          </div>
        )}
        {formats.includes("print") && <Printing desk={desk} files={reply?.files} />}
        <details>
          <summary>Other systems and settings</summary>
          <div class="targets small">{catalog.formats.map(({ name }) => name).filter((name) => !TARGETS.includes(name)).map(box)}</div>
          <div class="fields">{[...(formats.includes("print") ? [] : ["versions", "paper"]), "language", "wording-file"].flatMap((name) => keyNamed(desk, name)).map((key) => <Field key={key.name} desk={desk} where={[]} of={key} />)}</div>
        </details>
      </section>
      {isAsking ? (
        <section class="card" aria-label="Your last download">
          <h2>Did you put your last download into your course site?</h2>
          <p>You have changed the course since. Importing a quiz twice would double it.</p>
          <button type="button" class="way" onClick={() => work.change({ text, questions, files: withImported(files, last) })}><strong>Yes, it is there</strong> <span>Give me what is new, and what to change by hand.</span></button>
          <button type="button" class="way" onClick={() => work.downloaded(undefined)}><strong>No, I did not use it</strong> <span>Give me files to use in its place.</span></button>
        </section>
      ) : reply?.value ? <Result desk={desk} built={reply.value} files={reply.files} /> : (
        <section class="card" aria-label="Your files">
          <h2>Your files</h2>
          <Building builder={builder} />
          {reply?.error && !desk.fault && <Trouble fault={reply.error} desk={desk} />}
          {!reply && !builder.progress && <button type="button" class="primary" onClick={builder.build}>Make the files</button>}
        </section>
      )}
    </div>
  );
}
