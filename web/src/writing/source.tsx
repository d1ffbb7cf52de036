// The text of a question file, in CodeMirror. Tab is left to the browser, so that it moves on.

import { autocompletion } from "@codemirror/autocomplete";
import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Catalog } from "../core";
import type { Fault } from "../engine";
import { completions, helpAt } from "./hints";
import { marks, setFault } from "./marks";

type Props = {
  catalog: Catalog;
  text: string;
  /** The last error stays in its place while the text is being checked. */
  checked?: { fault?: Fault };
  view: { current: EditorView | null };
  change: (text: string) => void;
};

export function Source({ catalog, text, checked, view, change }: Props): JSX.Element {
  const [holder, latest] = [useRef<HTMLDivElement>(null), useRef({ text, change })];
  const [help, setHelp] = useState<[string, string]>();
  latest.current = { text, change };
  useLayoutEffect(() => {
    const own = new EditorView({
      parent: holder.current ?? undefined,
      doc: text,
      extensions: [
        lineNumbers(),
        history(),
        keymap.of([...standardKeymap, ...historyKeymap]),
        autocompletion({ override: [(context) => completions(catalog, context)], icons: false }),
        marks,
        EditorView.lineWrapping,
        // A dropped file is for the page to open, and not text to insert.
        EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
        EditorView.contentAttributes.of({ "aria-label": "The question’s file", "aria-describedby": "source-help", tabindex: "0" }),
        EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
          const source = state.doc.toString();
          if (docChanged && source !== latest.current.text) latest.current.change((latest.current.text = source));
          if (docChanged || selectionSet) setHelp(helpAt(catalog, source, state.selection.main.head));
        }),
      ],
    });
    view.current = own;
    return () => own.destroy();
  }, []);
  // The page's own Undo changes the text from outside.
  useLayoutEffect(() => {
    const doc = view.current?.state.doc;
    if (doc && doc.toString() !== text) view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: text }, effects: setFault.of(undefined) });
  }, [text]);
  useLayoutEffect(() => void (checked && view.current?.dispatch({ effects: setFault.of(checked.fault) })), [checked]);
  return (
    <div class="code">
      <div ref={holder} />
      <p id="source-help">{help ? <><code>{help[0]}</code> {help[1]}.</> : "Ctrl+Space lists what can stand at the cursor. Tab leaves the text."}</p>
    </div>
  );
}
