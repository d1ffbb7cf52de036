// The term at a glance: its first day, and a row for each week.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { between, plus, short, spoken } from "./days";
import type { Desk } from "./desk";
import { Field, NameField, Picker, keyNamed } from "./fields";
import { given, moveTerm } from "./project";
import { IMPORTED, SPEC, decoded, earlierTerms, recordsIn } from "./records";
import { Spec, literal } from "./spec";
import { draws, dropPool, hasOwn, names, poolIndex, purposeOf, untaught, usersOf } from "./term";
import { Notes } from "./trouble";
import { type Row, breaks, dropWeek, firstDay, fixedDays, insertWeek, lastWeek, quizzesOf, removeBreak, rows, setBreaks, strayDays, swapWeeks } from "./weeks";
import { capital, counted, duration } from "./words";

const ZONES = Intl.supportedValuesOf("timeZone");
/** A first day that moves by more days than this is probably meant as another term. */
const SLIP = 56;
const span = (day: string): string => `${short(day)} – ${short(plus(day, 6))}`;

function NewTerm({ spec }: { spec: Spec }): JSX.Element {
  const strays = strayDays(spec);
  return (
    <p class="status">
      This is a new term. {hasOwn(spec) ? "The problems that you typed in yourself come again. No other problem of an earlier term does." : "No problem of an earlier one will come again."}
      {strays.length > 0 && <> Check each date that is outside its quiz’s week: {strays.map(({ quiz, key, day }, index) => <>{index > 0 && "; "}<a href={`#quiz/${quiz}`}>{names(spec, "quiz")[quiz]}</a> {key} on {short(day)}</>)}.</>}
    </p>
  );
}

function Untaught({ desk: { catalog, spec, change } }: { desk: Desk }): JSX.Element | null {
  const list = untaught(spec, catalog);
  return list.length ? (
    <ul class="notes" aria-label="Asked but not taught">
      {list.map(({ quiz, pool }) => <li key={`${quiz} ${pool}`}>{names(spec, "quiz")[quiz]} asks “{pool}”, but no week teaches that kind of problem. <button type="button" onClick={() => change(dropPool(spec, pool, [quiz]))}>Take it off the exam</button></li>)}
    </ul>
  ) : null;
}

function Heading({ desk }: { desk: Desk }): JSX.Element {
  const { spec, work } = desk;
  const [starts, zone] = [firstDay(spec), spec.shown([], "timezone")];
  const zones = useMemo(() => [...new Set([zone, "UTC", ...ZONES])].map((name) => <option key={name} value={name}>{name.replaceAll("_", " ") || "Choose one"}</option>), [zone]);
  const earlier = earlierTerms(work.project.files).length;
  const was = useMemo(() => Spec.read(decoded(given(work.project)?.[SPEC])), [work.project.files, work.project.last]);
  const wasFirst = was && (firstDay(was) ?? fixedDays(was)[0]);
  const isReused = starts && wasFirst && Math.abs(between(wasFirst, starts)) > SLIP && was.shown([], "seed") === spec.shown([], "seed");
  const about = starts ? "Every quiz moves with it." : fixedDays(spec).length ? "Set it to move these dates into weeks." : "Set it to plan by weeks.";
  return (
    <section class="card" aria-label="The term">
      <div class="fields heading">
        <NameField desk={desk} where={[]} />
        <div class="field">
          <label for="starts">First day</label>
          <Picker type="date" id="starts" value={starts ?? ""} pick={(day) => desk.change(moveTerm(work.project, spec, day), "starts")} />
          <small>{about}</small>
        </div>
        <div class="field">
          <label for="zone">Time zone</label>
          <select id="zone" value={zone} onChange={(event) => desk.change(spec.set([], "timezone", literal(event.currentTarget.value)))}>{zones}</select>
        </div>
      </div>
      {starts && (
        <div class="chips">
          <strong>Breaks</strong>
          {breaks(spec).map((day) => <span key={day} class="chip"><span>Week of {short(day)}</span><button type="button" aria-label={`Remove the break of ${short(day)}`} onClick={() => desk.change(setBreaks(spec, breaks(spec).filter((other) => other !== day)))}>×</button></span>)}
          {breaks(spec).length === 0 && <span class="faint">None yet. Press “Break before” on the week that follows one.</span>}
        </div>
      )}
      {isReused ? <p class="trouble" role="alert">These are still the problems of the term that began on {short(wasFirst)}. For new ones, <a href="#terms">start the next term</a>.</p>
        : recordsIn(work.project.files, IMPORTED) ? <p class="status">This term is under way. Make your changes, and Download gives only what is new.</p>
        : earlier > 0 && <NewTerm spec={spec} />}
      <details>
        <summary>Settings for every topic</summary>
        <div class="fields wide">{["count", "difficulty", "style", "feedback", "marking", "tolerance", "decimal-comma", "seed"].flatMap((name) => keyNamed(desk, name)).map((key) => <Field key={key.name} desk={desk} where={[]} of={key} />)}</div>
      </details>
    </section>
  );
}

function Topic({ desk, name, drop }: { desk: Desk; name: string; drop: () => void }): JSX.Element {
  return <span class="chip"><a href={`#topic/${poolIndex(desk.spec, name)}`}>{name}</a><button type="button" aria-label={`Drop ${name}`} title="Drop this topic" onClick={drop}>×</button></span>;
}

function Plan({ desk, quizzes, adds }: { desk: Desk; quizzes: number[]; adds: string }): JSX.Element {
  const { spec, outline } = desk;
  const called = names(spec, "quiz");
  const topics = new Set(quizzes.flatMap((quiz) => draws(spec, quiz).map((draw) => draw.pool)));
  const strange = quizzes.some((quiz) => purposeOf(spec, quiz) === "exam") ? untaught(spec, desk.catalog).filter(({ quiz }) => quizzes.includes(quiz)) : [];
  const when = (quiz: number): string => {
    const { opens, closes } = outline?.quizzes.find(({ name }) => name === called[quiz]) ?? {};
    if (opens && closes && opens.slice(0, 10) === closes.slice(0, 10)) return `${spoken(opens)} – ${closes.slice(11)}`;
    return closes ? `due ${spoken(closes)}` : opens ? `from ${spoken(opens)}` : "";
  };
  const work = (quiz: number): string => {
    const minutes = outline?.quizzes.find(({ name }) => name === called[quiz])?.minutesOfWork;
    return minutes ? duration(minutes) : "";
  };
  return (
    <>
      <ul class="quizzes">
        {quizzes.map((quiz) => <li key={quiz}><span class={`tag ${purposeOf(spec, quiz)}`}>{capital(purposeOf(spec, quiz))}</span><span><a href={`#quiz/${quiz}`}>{called[quiz] || "Unnamed"}</a> <small>{[when(quiz), work(quiz)].filter(Boolean).map((fact, index) => <>{index > 0 && " · "}<span>{fact}</span></>)}</small></span></li>)}
        {quizzes.length === 0 && <li class="faint">No quiz this week.</li>}
      </ul>
      <div class="chips">
        {[...topics].map((name) => <Topic key={name} desk={desk} name={name} drop={() => desk.change(dropPool(spec, name, quizzes))} />)}
        <a class="chip add" href={`#add/${adds}`}>+ Topic</a>
        {strange.map(({ quiz, pool }) => <small key={`${quiz} ${pool}`} class="untaught">No week teaches “{pool}”.</small>)}
      </div>
    </>
  );
}

function Week({ desk, week, day, last }: { desk: Desk; week: number; day?: string; last: number }): JSX.Element {
  const { spec, change } = desk;
  return (
    <section class="week" aria-label={`Week ${week}`}>
      <div><h3>Week {week}</h3>{day && <small>{span(day)}</small>}</div>
      <Plan desk={desk} quizzes={quizzesOf(spec, week)} adds={`week/${week}`} />
      <div class="tools">
        <button type="button" aria-label="Move earlier" title="Move earlier" disabled={week === 1} onClick={() => change(swapWeeks(spec, week, week - 1))}>↑</button>
        <button type="button" aria-label="Move later" title="Move later" disabled={week === last} onClick={() => change(swapWeeks(spec, week, week + 1))}>↓</button>
        <button type="button" onClick={() => change(dropWeek(spec, week))}>Drop week</button>
        <button type="button" disabled={!day || week === 1} onClick={() => day && change(setBreaks(spec, [...breaks(spec), day]))}>Break before</button>
        <button type="button" onClick={() => change(insertWeek(spec, week))}>New week before</button>
      </div>
    </section>
  );
}

export function Schedule({ desk }: { desk: Desk }): JSX.Element {
  const { spec, outline } = desk;
  const [last, hasQuizzes] = [lastWeek(spec), spec.tables("quiz").length > 0];
  const spare = names(spec, "pool").filter((name) => usersOf(spec, name).length === 0);
  const row = ({ week, day = "" }: Row): JSX.Element => (week ? <Week key={week} desk={desk} week={week} day={day} last={last} /> : (
    <section key={day} class="week off" aria-label={`Break, ${span(day)}`}>
      <div><h3>Break</h3><small>{span(day)}</small></div>
      <div class="tools"><button type="button" onClick={() => desk.change(removeBreak(spec, day))}>Remove break</button></div>
    </section>
  ));
  return (
    <>
      <Heading desk={desk} />
      <Notes desk={desk} notes={desk.fault ? [] : (outline?.notes ?? [])} />
      <Untaught desk={desk} />
      <h2 class="over">{last ? counted(last, "week") : "Your quizzes"}{outline && hasQuizzes && <small>{counted(outline.pools.length, "topic")}, {counted(outline.pools.reduce((sum, pool) => sum + Number(pool.count), 0), "problem")}</small>}</h2>
      <div class="weeks">
        {rows(spec).map(row)}
        {quizzesOf(spec, undefined).map((quiz) => <div key={quiz} class="week"><small>In no week</small><Plan desk={desk} quizzes={[quiz]} adds={`quiz/${quiz}`} /></div>)}
        {spare.length > 0 && (
          <div class="week">
            <small>{hasQuizzes ? "In no quiz" : "One quiz"}</small>
            <p class="faint">{hasQuizzes ? "These go only into the question bank." : "It has a question on each topic."}</p>
            <div class="chips">{spare.map((name) => <Topic key={name} desk={desk} name={name} drop={() => desk.change(dropPool(spec, name))} />)}<a class="chip add" href="#add/bank">+ Topic</a></div>
          </div>
        )}
        <p class="foot">
          {firstDay(spec) && <a class="button" href={`#add/week/${last + 1}`}>+ Add a week</a>}
          <a class="button" href="#add/new">+ Add a quiz or exam</a>
          <a class="button primary" href="#download">Next: download</a>
        </p>
      </div>
    </>
  );
}
