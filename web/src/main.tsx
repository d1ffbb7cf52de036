// The page: its header, its steps, and the spec that they share.

import { type JSX, render } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Catalog, ask, compiled, useReply } from "./core";
import { Building, Download, useBuild } from "./download";
import { type Fault, type Files, call } from "./engine";
import { type Desk, Trouble, blamed } from "./fields";
import { opened, rememberFiles, rememberSpec, remembered, save } from "./files";
import { Pools } from "./pools";
import { Quizzes } from "./quizzes";
import { Spec } from "./spec";
import { Start } from "./start";
import { Terms } from "./terms";

const STEPS = ["1 Questions", "2 Quizzes", "3 Download", "Earlier terms", "As text"] as const;
type Step = (typeof STEPS)[number];

/** Whether the field at fault is on the screen, and so shows the error itself. */
function isBesideField(desk: Desk, fault: Fault, step: Step, chosen: { pool: number; quiz: number }): boolean {
  const at = blamed(desk.spec, fault);
  const hasField = desk.catalog.keys.some((key) => key.name === at?.key && key.control !== "own" && (key.scope === "quiz") === (at.where[0] === "quiz"));
  const shown = { "1 Questions": ["pool", chosen.pool], "2 Quizzes": ["quiz", chosen.quiz] }[step as string];
  return hasField && String(at?.where) === String(shown);
}

function App({ catalog }: { catalog: Catalog }): JSX.Element {
  const stored = useMemo(remembered, []);
  const [text, setText] = useState(stored.text);
  const [replaced, setReplaced] = useState<string | null>(null);
  const [files, setFiles] = useState(stored.files);
  const [step, setStep] = useState<Step>(STEPS[0]);
  const [chosen, setChosen] = useState({ pool: 0, quiz: 0 });
  const [notice, setNotice] = useState<Fault>();
  const spec = useMemo(() => (text === null ? null : Spec.read(text)), [text]);
  const hasPools = spec === null || spec.tables("pool").length > 0;
  const [check, isFresh] = useReply<{ pools: { name: string }[] }>(text !== null && hasPools ? { task: "check", spec: text } : null, 200, files);
  const builder = useBuild(text ?? "", files);
  const unkept: Fault = { message: "this browser cannot keep that over a reload", help: "save your spec, and drop the files again next time" };

  useEffect(() => { if (!rememberSpec(text) && text !== null) setNotice(unkept); }, [text]);
  const begin = (next: string | null): void => {
    setReplaced(text ?? replaced);
    setText(next);
    setChosen({ pool: 0, quiz: 0 });
    setStep(STEPS[0]);
  };
  const keep = (next: Files): void => {
    setFiles(next);
    if (!rememberFiles(next)) setNotice(unkept);
  };
  const take = async (list: File[]): Promise<void> => {
    const taken = await opened(list, `term ${Object.keys(files).length + 1}`).catch((): Files => ({}));
    const kept = { ...files, ...taken };
    setNotice(list.length > 0 && Object.keys(taken).length === 0 ? { message: "there is no spec or bank in that" } : undefined);
    for (const name of Object.keys(taken).filter((name) => !name.includes("/"))) {
      const { value, error } = await ask<{ text: string; note: string | null }>({ task: "decode", name }, { files: { [name]: taken[name] } });
      if (error || value.note) setNotice(error ?? { message: value.note ?? "" });
      // Any other TOML file is a wording file, which the spec may name.
      const isSpec = value && (name === "bank.toml" || /^\s*(\[\[\s*pool|pool\s*=)/m.test(value.text));
      if (isSpec) begin(value.text);
      if (isSpec || error) delete kept[name];
    }
    keep(kept);
    if (text !== null && Object.keys(taken).some((name) => name.includes("/"))) setStep("Earlier terms");
  };

  const fault = isFresh ? check?.error : undefined;
  const pools = spec?.tables("pool").map((pool, index) => String(pool.name ?? check?.value?.pools[index]?.name ?? pool.kind)) ?? [];
  const desk: Desk | undefined = spec ? { catalog, spec, files, pools, fault, change: (next) => setText(next.text) } : undefined;
  const shown = desk || step === "Earlier terms" ? step : "As text";
  const line = text !== null && fault?.file === "bank.toml" && typeof fault.offset === "number" ? text.slice(0, fault.offset).split("\n").length : 0;
  return (
    <div onDragOver={(event) => event.preventDefault()} onDrop={(event) => { if (event.dataTransfer?.files.length) { event.preventDefault(); take([...event.dataTransfer.files]); } }}>
      <header>
        <h1>nicebank</h1>
        <label class="button">Open a spec<input type="file" multiple onChange={({ currentTarget }) => { take([...(currentTarget.files ?? [])]); currentTarget.value = ""; }} /></label>
        {replaced !== null && <button type="button" onClick={() => { begin(replaced); }}>Previous spec</button>}
        {text !== null && <>
          <button type="button" onClick={() => begin(null)}>Start over</button>
          <button type="button" onClick={() => save("bank.toml", text)}>Save spec</button>
          <button type="button" class="primary" onClick={builder.all}>Download all</button>
        </>}
      </header>
      {text !== null && <nav class="steps" aria-label="Steps">{STEPS.map((name) => <button key={name} type="button" aria-current={name === shown} onClick={() => setStep(name)}>{name}</button>)}</nav>}
      <main>
        {notice && <Trouble fault={notice} />}
        {fault && !(desk && isBesideField(desk, fault, shown, chosen)) && <Trouble fault={line ? { ...fault, message: `line ${line}: ${fault.message}` } : fault} desk={desk} />}
        {!fault && <Building builder={builder} desk={desk} />}
        {text === null ? <Start begin={begin} />
          : shown === "Earlier terms" ? <Terms text={text} files={files} take={take} keep={keep} />
          : !desk || shown === "As text" ? <textarea class="source" aria-label="bank.toml" spellcheck={false} value={text} onInput={(event) => { setStep("As text"); setText(event.currentTarget.value); }} />
          : shown === "1 Questions" ? <Pools desk={desk} chosen={chosen.pool} choose={(pool) => setChosen({ ...chosen, pool })} />
          : shown === "2 Quizzes" ? <Quizzes desk={desk} chosen={chosen.quiz} choose={(quiz) => setChosen({ ...chosen, quiz })} />
          : <Download desk={desk} builder={builder} />}
      </main>
    </div>
  );
}

compiled.then(async (core) => {
  const { value } = await call<Catalog>(core, { task: "catalog" }, {}, () => {});
  if (value) render(<App catalog={value} />, document.getElementById("app") as HTMLElement);
});
