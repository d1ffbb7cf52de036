// The page: its header, and what happens to the files that it is given.

import { type JSX, render } from "preact";
import { useState } from "preact/hooks";
import { Chooser, Question } from "./chooser";
import { type Catalog, compiled } from "./core";
import { Editor } from "./editor";
import { type Fault, call } from "./engine";
import { type Chosen, type Opened, dropped, open } from "./opening";
import { go, usePlace } from "./place";
import { type Project, newCourse, nextTerm } from "./project";
import { adopted, namedBy, placeOf } from "./questions";
import { type Records, earlierTerms, loose, superseded, withEarlier, withImported } from "./records";
import { isExport } from "./results";
import { Spec } from "./spec";
import { BLANK, Start } from "./start";
import { hasOwn } from "./term";
import { Trouble } from "./trouble";
import { useWork } from "./undo";

const UNKEPT: Fault = { message: "this browser cannot keep your work over a reload", help: "save the course under Download before you leave" };
const NO_COURSE: Fault = { message: "that looks like the export of a quiz", help: "now open the zip of its course, which has the problems" };

function App({ catalog }: { catalog: Catalog }): JSX.Element {
  const [work, place] = [useWork(), usePlace()];
  const { project } = work;
  const [notice, setNotice] = useState<Fault>();
  const [asked, setAsked] = useState<Opened & { text: string; present: Records }>();
  const [exported, setExported] = useState<File>();
  const begin = (next: Project, at = "schedule"): void => {
    work.replace(next);
    go(at);
    scrollTo(0, 0);
  };
  const merge = ({ text, files, questions, present }: Opened): void => {
    const terms = [...earlierTerms(files).map(([, records]) => records), ...(present ? [present] : [])];
    // The questions of another course stay with that one.
    const found = text === undefined ? questions : {};
    const isFirst = project.text === null && Object.keys(found).length > 0;
    const course = isFirst ? newCourse(BLANK, project) : project;
    const { others, ...taken } = adopted(course.text, course.questions, found);
    if (Object.keys({ ...files, ...found }).length || present) work.change({ ...course, ...taken, files: terms.reduce(withEarlier, { ...project.files, ...loose(files) }) });
    // The gallery lists them all, and keeps the week that was chosen.
    if (others.length && (isFirst || place[0] !== "add")) go(place[0] === "write" && !isFirst ? `add/${place.slice(1).join("/")}` : others.length > 1 ? "add/bank" : placeOf(others[0]));
    if (terms.length && course.text === null) setNotice({ message: "that holds a term’s problems, but not its plan", help: "start a course, and those problems will not come in it" });
    else if (terms.length) go("terms");
  };
  const read = async (chosen: Promise<Chosen[]> | Chosen[]): Promise<Opened> => {
    const opened = await open(chosen);
    setNotice(opened.notice);
    return opened;
  };
  const take = async (chosen: Promise<Chosen[]> | Chosen[]): Promise<void> => {
    const list = await Promise.resolve(chosen).catch(() => []);
    const quiz = list.find(isExport);
    if (quiz) setExported(quiz.file);
    if (quiz && list.every(isExport)) {
      setNotice(project.text === null ? NO_COURSE : undefined);
      return go("results");
    }
    const opened = await read(quiz ? list.filter((own) => !isExport(own)) : chosen);
    const { text, present, files, questions } = opened;
    if (text === undefined) return merge(opened);
    if (present) return setAsked({ ...opened, text, present });
    // A spec that avoids earlier terms may be opened after them.
    const kept = project.text === null || Spec.read(text)?.values.avoid ? superseded(project.files) : loose(project.files);
    begin({ text, questions: { ...namedBy(text, project.questions), ...questions }, files: earlierTerms(files).map(([, records]) => records).reduce(withEarlier, { ...kept, ...loose(files) }) });
  };
  const question = (opened: NonNullable<typeof asked>): JSX.Element => {
    const { text, files, questions, present } = opened;
    const spec = Spec.read(text);
    const ways: [string, string, () => void][] = [["Change this term", "Its problems stay. You get only the additions.", () => begin({ text, questions, files: withImported(files, present) })]];
    if (spec) ways.push(["Start the next term", `The same plan on new dates, and ${hasOwn(spec) ? "only the problems that you typed in come again" : "no problem comes twice"}.`, () => begin(nextTerm({ text, files, questions }, spec, present))]);
    ways.splice(exported ? 0 : ways.length, 0, ["Mark a quiz again", "Give back marks for right answers, and see what the class got wrong.", () => begin({ text, questions, files: withImported(files, present) }, "results")]);
    if (project.text !== null) ways.push(["Only avoid its problems", "Stay in the course that is open now.", () => merge(opened)]);
    return <Question term={present} earlier={earlierTerms(files).length} ways={ways} close={() => setAsked(undefined)} />;
  };
  const drop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take(dropped(event.dataTransfer));
  };
  return (
    <div class="app" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <header>
        <h1>nicebank</h1>
        {(project.text !== null || work.undo || work.redo) && <>
          <button type="button" disabled={!work.undo} onClick={work.undo}>Undo</button>
          <button type="button" disabled={!work.redo} onClick={work.redo}>Redo</button>
        </>}
        {project.text !== null && <><Chooser label="Open" take={take} /><button type="button" onClick={() => begin({ text: null, files: {}, questions: {} })}>Start over</button></>}
        {notice && <div class="notice"><Trouble fault={notice} /><button type="button" class="quiet" onClick={() => setNotice(undefined)}>Dismiss</button></div>}
        {!work.isKept && <div class="notice"><Trouble fault={UNKEPT} /></div>}
      </header>
      {project.text === null ? <main><Start catalog={catalog} begin={(template) => { setNotice(undefined); begin(newCourse(template, project)); }} take={take} /></main>
        : <Editor catalog={catalog} work={work} text={project.text} place={place} avoid={(chosen) => read(chosen).then(merge)} exported={exported} mark={setExported} />}
      {asked && question(asked)}
    </div>
  );
}

compiled.then(async (core) => {
  const { value } = await call<Catalog>(core, { task: "catalog" }, {}, () => {});
  if (value) render(<App catalog={value} />, document.getElementById("app") as HTMLElement);
});
