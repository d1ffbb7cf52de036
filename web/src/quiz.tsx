// One quiz: when it is, and what each student gets.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { WEEKDAYS, isDay, plus, short, spoken, today, weekday } from "./days";
import type { Desk } from "./desk";
import { Field, NameField, Picker, faultAt } from "./fields";
import { go } from "./place";
import { type Where, literal } from "./spec";
import { type Draw, draws, dropPool, names, poolIndex, purposeOf, removeQuizzes, sameName, setDraws, usersOf } from "./term";
import { Notes, Trouble } from "./trouble";
import { dayOf, firstDay, isWithin, lastWeek, moveQuiz, rows, weekOf } from "./weeks";
import { capital, duration } from "./words";

type Props = { desk: Desk; quiz: number };

/** A day of the quiz's week or a date, and a time. Each choice is a whole value, and is saved at once. */
function Moment({ desk, quiz, of }: Props & { of: "opens" | "closes" }): JSX.Element {
  const [{ spec }, where] = [desk, ["quiz", quiz] as Where];
  const [value, week, fault] = [spec.shown(where, of), weekOf(spec, quiz), faultAt(desk, where, of)];
  const [first, actual] = [week && dayOf(spec, week), desk.outline?.quizzes[quiz]?.[of]];
  const [isPicking, setPicking] = useState(false);
  const days = first ? WEEKDAYS.map((_, offset) => plus(first, offset)) : [];
  const day = [value.slice(0, 10)].find(isDay) ?? WEEKDAYS.find((name) => sameName(name, value.slice(0, 3)));
  const date = day && isDay(day) ? day : days.find((own) => isPicking && weekday(own) === day);
  const time = /\d?\d:\d\d/.exec(value)?.[0].padStart(5, "0") ?? actual?.slice(11) ?? (of === "opens" ? "08:00" : "23:59");
  const set = (to: string, at: string): void => {
    // A weekday moves with `--starts`, and a date does not.
    const written = first && isDay(to) && isWithin(first, to) ? weekday(to) : to;
    desk.change(spec.set(where, of, isDay(written) ? `${written}T${at}:00` : literal(`${written} ${at}`)), `${where} ${of}`);
  };
  const choose = (choice: string): void => {
    setPicking(choice === "date");
    if (choice) set(choice === "date" ? (actual?.slice(0, 10) ?? (first || today())) : choice, time);
    else desk.change(spec.set(where, of, undefined));
  };
  const unset = !first ? "No date" : value ? "The usual time" : actual ? `${spoken(actual)} (usual)` : "Never (usual)";
  return (
    <div class="field moment">
      <label for={of}>{capital(of)}</label>
      <div class="together">
        <select id={of} value={date ? "date" : (day ?? "")} onChange={(event) => choose(event.currentTarget.value)}>
          <option value="">{unset}</option>
          {days.map((own) => <option key={own} value={weekday(own)}>{weekday(own)} {short(own)}</option>)}
          <option value="date">On a date…</option>
        </select>
        {date && <Picker type="date" label={`${capital(of)} on`} value={date} pick={(to) => { setPicking(true); set(to, time); }} />}
        {day && <Picker type="time" label={`${capital(of)} at`} value={time} pick={(at) => set(day, at)} />}
      </div>
      {first && date && !isWithin(first, date) && <small>This date is outside the quiz’s week, so check it again each term.</small>}
      {fault && <Trouble fault={fault} desk={desk} />}
    </div>
  );
}

function Draws({ desk, quiz }: Props): JSX.Element {
  const { spec } = desk;
  const [list, fault] = [draws(spec, quiz), faultAt(desk, ["quiz", quiz], "pools")];
  const minutes = desk.outline?.quizzes[quiz]?.minutesOfWork;
  const set = (changed: Draw[]): void => desk.change(setDraws(spec, quiz, changed));
  const amount = (draw: Draw, key: "draw" | "points", label: string): JSX.Element => {
    const usual = spec.shown(["pool", poolIndex(spec, draw.pool)], key) || spec.shown([], key) || "1";
    const change = (text: string): void => set(list.map((other) => (other === draw ? { ...draw, [key]: text ? Number(text) : undefined } : other)));
    return <input type="number" min={0} step="any" aria-label={`${label}, ${draw.pool}`} placeholder={usual} value={String(draw[key] ?? "")} onChange={(event) => change(event.currentTarget.value)} />;
  };
  // An exam shares its problems with no other quiz.
  const isExam = (other: number): boolean => purposeOf(spec, other) === "exam";
  const others = names(spec, "pool").filter((name) => usersOf(spec, name).every((user) => user !== quiz && !isExam(user) && !isExam(quiz)));
  return (
    <section class="card" aria-label="Questions of the quiz">
      <h2>Each student gets</h2>
      <table class="draws">
        <thead><tr><th>Topic</th><th>Questions</th><th>Points each</th><td /></tr></thead>
        <tbody>
          {list.map((draw) => (
            <tr key={draw.pool}>
              <th scope="row"><a href={`#topic/${poolIndex(spec, draw.pool)}`}>{draw.pool}</a></th>
              <td>{amount(draw, "draw", "Questions")}</td>
              <td>{amount(draw, "points", "Points each")}</td>
              <td>{list.length > 1 && <button type="button" class="quiet" aria-label={`Drop ${draw.pool}`} onClick={() => desk.change(dropPool(spec, draw.pool, [quiz]))}>×</button>}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {minutes ? <p class="faint">Working them takes {duration(minutes)}.</p> : null}
      {fault && <Trouble fault={fault} desk={desk} />}
      <div class="together">
        <a class="button" href={`#add/quiz/${quiz}`}>+ New topic</a>
        {others.length > 0 && (
          <select aria-label="Add a topic of the course" value="" onChange={({ currentTarget }) => { set([...list, { pool: currentTarget.value }]); currentTarget.value = ""; }}>
            <option value="">A topic of the course…</option>
            {others.map((name) => <option key={name} value={name}>{name}</option>)}
          </select>
        )}
      </div>
    </section>
  );
}

export function Quiz({ desk, quiz }: Props): JSX.Element {
  const [{ catalog, spec }, where] = [desk, ["quiz", quiz] as Where];
  const [week, actual] = [weekOf(spec, quiz), desk.outline?.quizzes[quiz]];
  const usual: Record<string, string | undefined> = { attempts: actual?.attempts, reveal: spec.shown(where, "reveal") ? "by its type" : actual?.reveal };
  const fields = (...wanted: string[]): JSX.Element[] => catalog.keys.filter((key) => key.scope === "quiz" && wanted.includes(key.name)).map((key) => <Field key={key.name} desk={desk} where={where} of={key} usual={usual[key.name]} />);
  const fault = faultAt(desk, where, "week");
  return (
    <div class="pair">
      <section class="card" aria-label="Settings of the quiz">
        <h2>{spec.shown(where, "name")}</h2>
        <Notes desk={desk} notes={desk.outline?.notes.filter((note) => note.includes(`"${spec.shown(where, "name")}"`)) ?? []} />
        <div class="fields">
          <NameField desk={desk} where={where} />
          {fields("purpose")}
          {firstDay(spec) && (
            <div class="field">
              <label for="week">Week</label>
              <select id="week" value={week ?? ""} onChange={(event) => desk.change(moveQuiz(spec, quiz, Number(event.currentTarget.value)))}>
                {!week && <option value="">In no week</option>}
                {rows(spec, lastWeek(spec) + 1).map((row) => row.week && <option key={row.week} value={row.week}>{row.week}, from {short(row.day ?? "")}</option>)}
              </select>
            </div>
          )}
          <Moment desk={desk} quiz={quiz} of="opens" />
          <Moment desk={desk} quiz={quiz} of="closes" />
          {fields("minutes", "attempts", "reveal", "instructions")}
        </div>
        {fault && <Trouble fault={fault} desk={desk} />}
        <button type="button" class="quiet" onClick={() => { desk.change(removeQuizzes(spec, [quiz])); go("schedule", { replace: true }); }}>Drop this quiz</button>
      </section>
      <Draws desk={desk} quiz={quiz} />
    </div>
  );
}
