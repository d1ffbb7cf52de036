// An open course: the screen that the address names, and any error that it does not show itself.

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { type Catalog, type Outline, useReply } from "./core";
import { today } from "./days";
import type { Desk } from "./desk";
import { Download } from "./download";
import { save } from "./files";
import { Kinds } from "./kinds";
import type { Chosen } from "./opening";
import { go } from "./place";
import { asFiles, placeOf } from "./questions";
import { Quiz } from "./quiz";
import { loose } from "./records";
import { Results } from "./results";
import { Schedule } from "./schedule";
import { Spec } from "./spec";
import { names, withNames } from "./term";
import { Terms } from "./terms";
import { Topic } from "./topic";
import { Trouble, blamed } from "./trouble";
import type { Work } from "./undo";
import { Examples } from "./writing/start";
import { Writing } from "./writing/writing";

type Props = { catalog: Catalog; work: Work; text: string; place: string[]; avoid: (chosen: Chosen[]) => void; exported?: File; mark: (file: File) => void };

const TABS = { schedule: "Schedule", download: "Download", results: "Results", terms: "Terms", text: "Advanced" };
const QUIZ_FIELDS = ["name", "pools", "purpose", "week", "opens", "closes", "minutes", "attempts", "reveal", "instructions"];

function screen(desk: Desk, [name, first, second]: string[], { avoid, exported, mark }: Pick<Props, "avoid" | "exported" | "mark">): JSX.Element {
  const has = (of: "pool" | "quiz", index: string): boolean => /^\d+$/.test(index) && Number(index) < desk.spec.tables(of).length;
  const back = <a class="back" href="#schedule">← Back to the schedule</a>;
  if (name === "download") return <Download desk={desk} />;
  if (name === "results") return <Results desk={desk} file={exported} choose={mark} />;
  if (name === "terms") return <Terms desk={desk} avoid={avoid} />;
  if (name === "topic" && has("pool", first)) return <>{back}<Topic key={first} desk={desk} pool={Number(first)} /></>;
  if (name === "quiz" && has("quiz", first)) return <>{back}<Quiz key={first} desk={desk} quiz={Number(first)} /></>;
  const target = first !== "quiz" || has("quiz", second) ? { to: first, number: Number(second) || Number(first === "week") } : undefined;
  if (name === "add" && target) return <>{back}<Kinds desk={desk} target={target} /></>;
  if (name === "write" && target) return <>{back}<Examples desk={desk} target={target} /></>;
  const path = Object.keys(desk.work.project.questions).find((own) => placeOf(own) === `${name}/${first}`);
  if (path) return <>{back}<Writing key={path} desk={desk} path={path} /></>;
  return <Schedule desk={desk} />;
}

export function Editor({ catalog, work, text, place, ...given }: Props): JSX.Element {
  const { project } = work;
  const written = useMemo(() => Spec.read(text), [text]);
  const held = useMemo(() => ({ ...project.files, ...asFiles(project.questions) }), [project.files, project.questions]);
  const neighbours = useMemo(() => ({ ...loose(project.files), ...asFiles(project.questions) }), [held]);
  const isEmpty = written?.tables("pool").length === 0;
  const [check, isFresh] = useReply<Outline>(isEmpty ? null : { task: "check", spec: text, today: today() }, place[0] === "question" ? 1500 : 100, neighbours);
  const latest = useRef<Outline | undefined>(undefined);
  latest.current = isEmpty ? undefined : (check?.value ?? latest.current);
  const [fault, sound] = isFresh ? [check?.error, check?.value] : [];
  // The forms know a pool by its name, and only the core can tell a default one.
  const spec = useMemo(() => (written && sound ? withNames(written, sound.pools.map(({ name }) => String(name))) : written), [written, sound]);
  const change = (next: Spec, field?: string): void => work.change({ ...project, text: next.text }, field);
  const desk = spec ? { catalog, spec, work, neighbours, held, outline: latest.current, fault, change } : undefined;
  const isNamed = spec !== null && names(spec, "pool").every(Boolean);
  const isText = place[0] === "text" || !desk || (!isNamed && fault !== undefined && !["terms", "question"].includes(place[0]));
  const tab = isText ? "text" : place[0] in TABS ? place[0] : "schedule";

  const at = spec ? blamed(spec, fault) : undefined;
  const home = at?.where.length ? `${at.where[0] === "pool" ? "topic" : "quiz"}/${at.where[1]}` : undefined;
  const isThere = home === place.join("/");
  // A question file is tried on its own there, and a note above it would move the text as it is typed.
  const isWriting = Object.keys(project.questions).some((path) => placeOf(path) === place.join("/"));
  const isBeside = !isText && (isWriting || (isThere && (place[0] === "topic" || QUIZ_FIELDS.includes(at?.key ?? ""))));
  const line = isText && at !== undefined || !spec ? text.slice(0, fault?.offset ?? 0).split("\n").length : 0;
  return (
    <>
      <nav class="tabs" aria-label="Parts of the course">{Object.entries(TABS).map(([name, label]) => <a key={name} href={`#${name}`} aria-current={name === tab ? "page" : undefined}>{label}</a>)}</nav>
      <main>
        {fault && !isBeside && <Trouble fault={line ? { ...fault, message: `line ${line}: ${fault.message}` } : fault} desk={desk} verbatim={isText} link={home && !isText && !isThere ? `#${home}` : undefined} />}
        {isText || !desk ? (
          <>
            <p class="bar"><span class="faint">This is your whole plan as a text file, which the command line reads. You need not touch it: the other tabs write it for you.</span><button type="button" onClick={() => save("bank.toml", text)}>Save bank.toml</button></p>
            <textarea class="source" aria-label="bank.toml" spellcheck={false} value={text} onInput={(event) => { go("text"); work.change({ ...project, text: event.currentTarget.value }, "text"); }} />
          </>
        ) : isNamed || isWriting || place[0] === "terms" ? screen(desk, place, given) : <p class="faint">Reading the course…</p>}
      </main>
    </>
  );
}
