// The trial: one small quiz that confirms a course site, and the sheet that goes with it.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import sheet from "../../samples/trial.md";
import spec from "../../samples/trial.toml";
import { type Catalog, useReply } from "./core";
import { save } from "./files";
import { Trouble } from "./trouble";
import { FORMATS, UNTRIED, plain, usageOf } from "./words";

type Props = { formats: Catalog["formats"]; first?: string };

const SYSTEMS = ["moodle-backup", ...UNTRIED];
const LINES = sheet.split(/\r?\n/);
const STEPS = LINES.filter((line) => /^\d\. /.test(line)).map((line) => line.slice(3));
const [HEADINGS, , ...ROWS] = LINES.filter((line) => line.startsWith("|")).map((line) => line.split("|").slice(1, -1));
const REMARKS = LINES.slice(LINES.findLastIndex((line) => line.startsWith("|")) + 1).filter(Boolean);

const keyed = (cell: string): (string | JSX.Element)[] => cell.split("`").map((part, index) => (index % 2 ? <kbd key={index}>{part}</kbd> : part));

/** It is built apart from the course, whose secret and term have no part in it. */
function Trial({ formats, first = SYSTEMS[0], close }: Props & { close: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const [system, setSystem] = useState(first);
  const [reply] = useReply<{ byHand: string[] }>({ task: "build", spec, additions: false });
  const files = Object.entries(reply?.files ?? {}).filter(([path]) => path.startsWith(`${system}/`)).map(([path, bytes]) => ({ name: path.slice(system.length + 1), bytes }));
  return (
    <dialog ref={dialog} class="card trial" aria-labelledby="trial" onClose={close}>
      <div class="bar"><h2 id="trial">Try your course site in five minutes</h2><button type="button" onClick={close}>Close</button></div>
      <div class="format">
        <label>Your system <select value={system} onChange={({ currentTarget }) => setSystem(currentTarget.value)}>{SYSTEMS.map((name) => <option key={name} value={name}>{FORMATS[name]}</option>)}</select></label>
        <div>{reply ? files.map(({ name, bytes }) => <button key={name} type="button" onClick={() => save(name, bytes)}>{name}</button>) : <p>Making the files…</p>}</div>
        {reply?.error && <Trouble fault={reply.error} />}
        <p>{usageOf(formats.find(({ name }) => name === system)?.usage ?? "")}</p>
        {system === "blackboard" && reply?.value?.byHand.map((step) => <p key={step}>{plain(step)}</p>)}
      </div>
      <ol>{STEPS.map((step) => <li key={step}>{step}</li>)}</ol>
      <div class="scrolls" tabIndex={0} role="group" aria-label="What to enter">
        <table>
          <thead><tr>{HEADINGS.map((heading, index) => <th key={index}>{heading}</th>)}</tr></thead>
          <tbody>{ROWS.map((row) => <tr key={row[0]}>{row.map((cell, index) => <td key={index}>{keyed(cell)}</td>)}</tr>)}</tbody>
        </table>
      </div>
      {REMARKS.map((remark) => <p key={remark} class="faint">{remark}</p>)}
    </dialog>
  );
}

export function TrialButton(props: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return <><button type="button" class="quiet" onClick={() => setOpen(true)}>Try your course site</button>{isOpen && <Trial {...props} close={() => setOpen(false)} />}</>;
}
