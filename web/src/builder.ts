// Building the files of a term.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ask } from "./core";
import type { Progress, Reply } from "./engine";
import type { Project } from "./project";
import { asFiles } from "./questions";
import { withFilesOf } from "./records";

export type Built = { count: number; avoided: number; added: number | null; byHand: string[]; headings: string[]; quizzes: string[][]; notes: string[] };
export type Builder = { reply?: Reply<Built>; progress?: Progress; build: () => Promise<Reply<Built>>; cancel: () => void };

/** The formats that are for the teacher, and the file of each. They cover the whole term, even beside additions. */
export const WHOLE: Record<string, string> = { key: "key.csv", html: "preview.html" };

async function built(text: string, additions: boolean, options: Parameters<typeof ask>[1]): Promise<Reply<Built>> {
  const reply = await ask<Built>({ task: "build", spec: text, additions }, options);
  if (reply.error || reply.value.added === null) return reply;
  // The other formats stay in the request, because the preview shows the marks that they give.
  const whole = await ask<Built>({ task: "build", spec: text, additions: false }, options);
  return whole.error ? whole : { ...reply, files: withFilesOf(reply.files, whole.files, Object.values(WHOLE)) };
}

/** Builds when asked, and keeps the result until the course changes. */
export function useBuild({ text, files, questions }: Project, additions: boolean): Builder {
  const [reply, setReply] = useState<Reply<Built>>();
  const [progress, setProgress] = useState<Progress>();
  const control = useRef<AbortController | null>(null);
  const cancel = (): void => {
    control.current?.abort();
    setProgress(undefined);
  };
  useLayoutEffect(() => () => { cancel(); setReply(undefined); }, [text, files, questions, additions]);
  const build = async (): Promise<Reply<Built>> => {
    cancel();
    control.current = new AbortController();
    setProgress({ writing: false, done: 0, total: 1 });
    const result = await built(text ?? "", additions, { files: { ...files, ...asFiles(questions) }, signal: control.current.signal, progress: setProgress });
    setProgress(undefined);
    setReply(result);
    return result;
  };
  return { reply, progress, build, cancel };
}
