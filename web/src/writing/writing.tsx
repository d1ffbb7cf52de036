// One question file, beside the problems that it gives and the figures of `nicebank try`.

import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { type Target, added } from "../adding";
import { type Sample, useReply } from "../core";
import type { Desk } from "../desk";
import type { Fault } from "../engine";
import { save } from "../files";
import { QuestionView } from "../question";
import { asFiles, described, poolsOf, stemOf } from "../questions";
import { literal } from "../spec";
import { names } from "../term";
import { firstDay, lastWeek } from "../weeks";
import { capital } from "../words";
import { located } from "./marks";
import { Reference } from "./reference";
import { Source } from "./source";

type Props = { desk: Desk; path: string };
type Review = { facts: [string, string][]; warnings: string[] };

/** The milliseconds without a key after which the problems are drawn, and then the slower figures. */
const [PAUSE, LONGER] = [350, 250];

/** A sentence of the core, which puts code between backticks. */
const coded = (text: string): (JSX.Element | string)[] => text.split(/`([^`]*)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

/** An error without what is about the spec around the file, which the teacher does not see. */
function ofFile(fault: Fault, path: string): Fault {
  const { help } = fault;
  return { ...fault, help, offset: fault.file === path ? fault.offset : null };
}

/** The topics that have the file, or else a way to make one. */
function Uses({ desk: { spec, change }, path, title }: Props & { title: string }): JSX.Element {
  const [pools, quizzes] = [poolsOf(spec, path), names(spec, "quiz")];
  const use = (pool: number, index: number): JSX.Element => <>{index > 0 && ", "}<a href={`#topic/${pool}`}>{names(spec, "pool")[pool]}</a></>;
  if (pools.length) return <p class="faint">Kept as you type. Points and other settings are under {pools.map(use)}.</p>;
  const weeks = Array.from({ length: firstDay(spec) ? lastWeek(spec) + 1 : 0 }, (_, index): [string, Target] => [`Week ${index + 1}`, { to: "week", number: index + 1 }]);
  const targets: [string, Target][] = [...weeks, ...quizzes.map((name, number): [string, Target] => [name, { to: "quiz", number }]), ["A new quiz", { to: "new", number: 0 }]];
  return (
    <form class="status unused" onSubmit={(event) => { event.preventDefault(); change(added(spec, title, { question: path }, targets[Number(new FormData(event.currentTarget).get("target"))][1])); }}>
      <label for="target">No quiz has this question yet. Add it to</label>
      <select id="target" name="target">{targets.map(([name], index) => <option key={index} value={index}>{name}</option>)}</select>
      <button>Add</button>
    </form>
  );
}

function Mistake({ fault, text, view }: { fault: Fault; text: string; view: { current: EditorView | null } }): JSX.Element {
  const at = located(text, fault);
  const show = (): void => {
    view.current?.focus();
    if (at) view.current?.dispatch({ selection: { anchor: at.from, head: at.to }, scrollIntoView: true });
  };
  return (
    <div class="trouble" role="alert">
      <p><strong>{coded(at ? `Line ${at.line}, column ${at.column}: ${fault.message}` : capital(fault.message))}.</strong> {coded(capital(fault.help ?? ""))}</p>
      {at && <button type="button" onClick={show}>Show me where</button>}
    </div>
  );
}

function Figures({ review, isFresh }: { review?: Review; isFresh: boolean }): JSX.Element {
  if (!review) return <p class="faint">Counting its problems…</p>;
  return <dl class={`figures${isFresh ? "" : " stale"}`}>{review.facts.map(([heading, figure]) => <div key={heading}><dt>{heading}</dt><dd>{coded(figure)}</dd></div>)}</dl>;
}

export function Writing({ desk, path }: Props): JSX.Element {
  const { catalog, work } = desk;
  const text = work.project.questions[path];
  const [view, last] = [useRef<EditorView | null>(null), useRef<{ sample?: Sample; title?: string }>({})];
  const [place, setPlace] = useState(0);
  // The file is tried on its own, so that a mistake elsewhere in the course does not hide it.
  const [spec, files] = [`edition = 3\npool = ${literal({ question: path })}`, useMemo(() => asFiles({ [path]: text }), [path, text])];
  const [drawn, isDrawn] = useReply<Sample>({ task: "sample", spec }, last.current.title ? PAUSE : 0, files);
  const [reviewed, isReviewed] = useReply<Review>(isDrawn && drawn?.value ? { task: "review", spec } : null, LONGER, files);
  const review = useRef<Review | undefined>(undefined);
  review.current = reviewed?.value ?? review.current;
  // Some mistakes show only in a rare problem, which the figures may come upon.
  const error = drawn?.error ?? (isReviewed ? reviewed?.error : undefined);
  const fault = useMemo(() => error && ofFile(error, path), [error]);
  const checked = useMemo(() => (isDrawn ? { fault } : undefined), [isDrawn, drawn, fault]);
  const title = useMemo(() => (isDrawn && drawn?.value) || !last.current.title ? described(path, text).title : last.current.title, [drawn]);
  last.current = { sample: drawn?.value ?? last.current.sample, title };
  const questions = last.current.sample?.questions ?? [];
  const warnings = fault ? [] : (review.current?.warnings ?? []);
  const change = (next: string): void => work.change({ ...work.project, questions: { ...work.project.questions, [path]: next } }, path);
  return (
    <div class="pair writing">
      <section class="card" aria-label="The question’s text">
        <div class="bar">
          <h2>{title}</h2>
          <button type="button" onClick={() => save(`${stemOf(path)}.toml`, text)}>Save its file</button>
        </div>
        <Uses desk={desk} path={path} title={title} />
        <Source catalog={catalog} text={text} checked={checked} view={view} change={change} />
        <Reference catalog={catalog} />
      </section>
      <div>
        <section class="card" aria-label="What students see" aria-busy={!isDrawn}>
          <div class="bar">
            <h2>What students see</h2>
            <button type="button" disabled={questions.length < 2} onClick={() => setPlace(place + 1)}>Another</button>
          </div>
          {fault && <Mistake fault={fault} text={text} view={view} />}
          {warnings.length > 0 && <ul class="notes" aria-label="Warnings">{warnings.map((warning) => <li key={warning}>{coded(capital(warning))}.</li>)}</ul>}
          {fault && questions.length > 0 && <p class="faint">This is from the last text that worked.</p>}
          {questions.length > 0 ? <QuestionView question={questions[place % questions.length]} solved /> : !fault && <p class="faint">Making a question…</p>}
        </section>
        {!fault && (
          <section class="card" aria-label="Figures" aria-busy={!isReviewed}>
            <h2>Over many problems</h2>
            <Figures review={review.current} isFresh={isDrawn && isReviewed} />
          </section>
        )}
      </div>
    </div>
  );
}
