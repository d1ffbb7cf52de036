// Second marking: a quiz's export, the new grades, and the report. The export is never stored.

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Chooser } from "./chooser";
import { useReply } from "./core";
import type { Desk } from "./desk";
import type { Bytes, Fault, Files } from "./engine";
import { save } from "./files";
import type { Chosen } from "./opening";
import { given } from "./project";
import { decoded, within } from "./records";
import { Trouble } from "./trouble";
import { counted } from "./words";

/** What `src/results/output/mod.rs` calls its summary. */
type Summary = { lms: string; verdicts: Record<string, number>; raised_grades: number; needs_points: boolean };

/** The same limit as the command has. */
const LARGEST = 256 * 2 ** 20;
const TOO_LARGE: Fault = { message: "that file is larger than the limit of 256 MiB", help: "export one group of students at a time" };
const UNREADABLE: Fault = { message: "that file cannot be read", help: "choose it again" };

export const isExport = ({ path }: Chosen): boolean => /^[^/]*\.(csv|tsv|xlsx?|ods)$/i.test(path);

function useBytes(file: File | undefined): { bytes?: Bytes; fault?: Fault } {
  const [read, setRead] = useState<{ file: File; bytes?: Bytes; fault?: Fault }>();
  useEffect(() => {
    if (file && file.size > LARGEST) setRead({ file, fault: TOO_LARGE });
    else file?.arrayBuffer().then((buffer) => setRead({ file, bytes: new Uint8Array(buffer) }), () => setRead({ file, fault: UNREADABLE }));
  }, [file]);
  return read && read.file === file ? read : {};
}

function Marked({ desk: { spec, held, work: { project } }, name, bytes }: { desk: Desk; name: string; bytes: Bytes }): JSX.Element {
  const [choices, setChoices] = useState({ valid: true, arguable: false, points: "" });
  const present = given(project);
  // Terms are searched in the order of their folders, so the present one comes first.
  const files = useMemo((): Files => ({ ...held, ...within("current/", present ?? {}), [name]: bytes }), [held, project.last, bytes]);
  const [reply, isFresh] = useReply<Summary>({ task: "results", spec: spec.text, name, marking: { ...choices, draw: !present } }, 0, files);
  const report = useMemo(() => decoded(reply?.files?.["report.html"]), [reply]);
  const summary = reply?.value;
  const tick = (key: "valid" | "arguable", label: string): JSX.Element => (
    <p><label><input type="checkbox" checked={choices[key]} onChange={() => setChoices({ ...choices, [key]: !choices[key] })} /> {label} <span class="faint">({counted(summary?.verdicts[key] ?? 0, "answer")})</span></label></p>
  );
  const offer = (file: string, label: string, isMain = false): JSX.Element => (
    <button type="button" class={isMain ? "primary" : undefined} disabled={!isFresh} onClick={() => reply?.files && save(file, reply.files[file])}>{label}</button>
  );
  return (
    <>
      {isFresh && reply?.error && <Trouble fault={reply.error} verbatim />}
      {(summary?.needs_points || choices.points) && (
        <form class="bar" onSubmit={(event) => { event.preventDefault(); setChoices({ ...choices, points: String(new FormData(event.currentTarget).get("points")) }); }}>
          <label class="field">The maximum mark of each question, as the quiz’s Questions page in Moodle lists them <input name="points" placeholder="1, 1, 2" defaultValue={choices.points} /></label>
          <button>Use these</button>
        </form>
      )}
      {summary && (
        <>
          {tick("valid", "Give marks for another right answer, such as another basis")}
          {tick("arguable", "Give marks for “=3”, a blank for 0, a decimal comma, or arithmetic left undone")}
          <div class="together">
            {summary.raised_grades > 0 && offer("grades.csv", `Save ${counted(summary.raised_grades, "new grade")} for ${summary.lms}`, true)}
            {offer("report.html", "Save the report")}
            {offer("class.html", "Save it without names")}
            {offer("by-hand.csv", "Save the list for marking by hand")}
            {offer("answers.csv", "Save every answer")}
          </div>
        </>
      )}
      <p class="faint" role="status">{isFresh ? name : `Marking ${name}…`}</p>
      {summary && <iframe class="report" title="The report" sandbox="" srcdoc={report} />}
    </>
  );
}

export function Results({ desk, file, choose }: { desk: Desk; file?: File; choose: (file: File) => void }): JSX.Element {
  const { bytes, fault } = useBytes(file);
  return (
    <section class="card" aria-label="Results">
      <div class="bar"><h2>Mark a quiz again</h2><Chooser label="Choose the export" take={([first]) => choose(first.file)} /></div>
      {!file && (
        <>
          <p>Moodle and Canvas compare text, so they refuse 2/4 for 1/2, and every basis but one. Drop a quiz’s export on this page to give those marks back, and to see what the class got wrong. The file stays on your computer, and is forgotten when you close the page.</p>
          <ul>
            <li>In <strong>Moodle</strong>, open the quiz, then Results &gt; Responses. Under “Display options” tick “question text” and “response”, press “Show report”, and download the table.</li>
            <li>In <strong>Canvas</strong>, open the Classic Quiz, then Quiz Statistics &gt; Student Analysis.</li>
          </ul>
        </>
      )}
      {fault && <Trouble fault={fault} />}
      {file && bytes && <Marked desk={desk} name={file.name} bytes={bytes} />}
    </section>
  );
}
