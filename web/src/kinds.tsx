// The gallery: every kind of problem and every question of the library with an example, by chapter or by search.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Target, added } from "./adding";
import { type Catalog, useReply } from "./core";
import type { Desk } from "./desk";
import { type Offer, Offers } from "./offers";
import { go } from "./place";
import { described, placeOf, poolsOf } from "./questions";
import type { Spec, Table } from "./spec";
import { isAllOwn, names, purposeOf, usersOf } from "./term";
import { startQuestion } from "./writing/start";

type Found = { kinds: string[]; library: string[] };

/** The settings of the topics that the course teaches, by name. A copy gets problems of its own, as an exam needs. */
function taught(spec: Spec): [string, Table][] {
  return spec.tables("pool").flatMap((pool): [string, Table][] => {
    const isExams = usersOf(spec, String(pool.name)).some((quiz) => purposeOf(spec, quiz) === "exam");
    return isExams || isAllOwn(pool) || pool.pin ? [] : [[String(pool.name), Object.fromEntries(Object.entries(pool).filter(([key]) => !["name", "id", "matrices"].includes(key)))]];
  });
}

/** What a search has found, or else a chapter. */
function offered({ kinds, library }: Catalog, chapter: string, found?: Found): Offer[] {
  const isWanted = (names?: string[]) => (own: { name: string; chapter: string }): boolean => names?.includes(own.name) ?? own.chapter === chapter;
  const tasks = kinds.filter(isWanted(found?.kinds)).flatMap((kind) => [kind, ...kind.otherTasks].map(({ name, task, title, summary }, index) => ({ title, summary, table: index ? { kind: name, task } : { kind: name } })));
  return [...tasks, ...library.filter(isWanted(found?.library)).map(({ name, ...rest }) => ({ ...rest, table: { question: name } }))];
}

function OwnQuestions({ desk: { spec, work }, add }: { desk: Desk; add: (title: string, table: Table) => void }): JSX.Element | null {
  const { questions } = work.project;
  const list = useMemo(() => Object.entries(questions).map(([path, text]) => [path, described(path, text).title]), [questions]);
  const remove = (path: string): void => work.change({ ...work.project, questions: Object.fromEntries(Object.entries(questions).filter(([other]) => other !== path)) });
  return list.length ? (
    <ul class="card own" aria-label="Your own questions">
      {list.map(([path, title]) => (
        <li key={path}>
          <span><strong>{title}</strong><small>{path}</small></span>
          {poolsOf(spec, path).length === 0 && <button type="button" class="quiet" aria-label={`Delete ${path}`} onClick={() => remove(path)}>Delete</button>}
          <a class="button quiet" aria-label={`Edit ${path}`} href={`#${placeOf(path)}`}>Edit</a>
          <button type="button" aria-label={`Add ${path}`} onClick={() => add(title, { question: path })}>Add</button>
        </li>
      ))}
    </ul>
  ) : null;
}

export function Kinds({ desk, target }: { desk: Desk; target: Target }): JSX.Element {
  const { catalog, spec } = desk;
  const [chapter, setChapter] = useState(catalog.chapters[0]);
  const [search, setSearch] = useState("");
  const box = useRef<HTMLInputElement>(null);
  const own = useMemo(() => (["new", "quiz"].includes(target.to) ? taught(spec) : []), [spec, target.to]);
  useLayoutEffect(() => box.current?.focus({ preventScroll: true }), []);
  const [reply, isFresh] = useReply<Found>(search.trim() ? { task: "search", name: search } : null, 100);
  const found = reply?.value;
  const offers = offered(catalog, chapter, found);
  const add = (title: string, table: Table): void => {
    desk.change(added(spec, title, table, target));
    go({ new: `quiz/${spec.tables("quiz").length}`, quiz: `quiz/${target.number}` }[target.to] ?? "schedule", { replace: true });
  };
  const heading = { week: `Add a topic to week ${target.number}`, quiz: `Add a topic to ${names(spec, "quiz")[target.number]}`, new: "Choose the first topic of the quiz" }[target.to];
  return (
    <section aria-label="Topics to choose from">
      <h2>{heading ?? "Add a topic"}</h2>
      {own.length > 0 && (
        <>
          <h3 class="over">From your course</h3>
          <p class="faint">The topic keeps its settings, and gets problems that no other quiz has.</p>
          <div class="chapters taught" role="group" aria-label="From your course">{own.map(([name, table]) => <button key={name} type="button" onClick={() => add(`${name}: review`, table)}>{name}</button>)}</div>
          <h3 class="over">Or any other topic</h3>
        </>
      )}
      <div class="bar finding">
        <input ref={box} class="search" type="search" aria-label="Search the topics" placeholder="Search, such as kernel or Cramer’s rule" value={search} onInput={(event) => setSearch(event.currentTarget.value)} />
        <a class="button" href={`#write/${target.to}/${target.number}`}>Write your own question</a>
      </div>
      {!found && <OwnQuestions desk={desk} add={add} />}
      <div class="chapters" role="group" aria-label="Chapter">
        {catalog.chapters.map((name) => <button key={name} type="button" aria-pressed={!found && name === chapter} onClick={() => { setChapter(name); setSearch(""); }}>{name}</button>)}
      </div>
      {isFresh && offers.length === 0 && <p role="status">No topic matches that. Try one word, choose a chapter, or write your own question.</p>}
      <Offers offers={offers} actions={({ title, table, text }) => (
        <>
          <button type="button" aria-label={`Add ${title}`} onClick={() => add(title, table)}>Add</button>
          {text && <button type="button" class="quiet" aria-label={`Copy and change ${title}`} onClick={() => startQuestion(desk, target, title, text)}>Copy and change</button>}
        </>
      )} />
    </section>
  );
}
