// Requests to the core, each in a worker of its own, which is how one can be cancelled.

import startDecoder, { decompress } from "brotli-dec-wasm/web";
import { useEffect, useState } from "preact/hooks";
import type { Bytes, Files, Progress, Reply, Request } from "./engine";

export type Kind = { name: string; title: string; summary: string; chapter: string; options: string[]; methods: string[]; given: string[]; answer: string[]; size: string | null; task: string; otherTasks: Kind[] };
export type Key = { name: string; help: string; scope: string; control: string; words: string[]; forFiles: boolean };
/** A question of the library. */
export type Listed = { name: string; title: string; summary: string; chapter: string; minutes: number | null; text: string };
/** A key of a question file, and those of the tables that it holds. */
export type QuestionKey = { name: string; help: string; keys: QuestionKey[] };
type Callable = { name: string; usage: string; help: string; group: string };
export type Catalog = { chapters: string[]; kinds: Kind[]; library: Listed[]; keys: Key[]; questionKeys: QuestionKey[]; functions: Callable[]; formats: { name: string; usage: string }[] };
/** What a spec comes to, with its defaults filled in. A pool's values go by their keys. */
export type Outline = { pools: Record<string, string | number | null>[]; quizzes: { name: string; opens: string | null; closes: string | null; attempts: string; reveal: string; minutesOfWork?: number | null }[]; notes: string[] };
export type Question = { id: string; pool: string; html: string };
export type Sample = { questions: Question[]; blind: number | null };

function embedded(id: string): Bytes {
  const text = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function compile(): Promise<WebAssembly.Module> {
  const decoder = new Blob([embedded("decoder")]).stream().pipeThrough(new DecompressionStream("gzip"));
  await startDecoder({ module_or_path: new Response(decoder).arrayBuffer() });
  return WebAssembly.compile(decompress(embedded("core")) as Bytes);
}

export const compiled = compile();
const source = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));

type Options = { files?: Files; signal?: AbortSignal; progress?: (at: Progress) => void };

/** A request that is cancelled never settles. */
export async function ask<T>(request: Request, { files = {}, signal, progress }: Options = {}): Promise<Reply<T>> {
  const core = await compiled;
  return new Promise((resolve) => {
    if (signal?.aborted) return;
    const worker = new Worker(source);
    signal?.addEventListener("abort", () => worker.terminate());
    worker.onerror = () => resolve({ error: { message: "this browser cannot run nicebank", help: "use a current Firefox, Chrome, Edge or Safari" } });
    worker.onmessage = ({ data }) => {
      if (data.progress) return progress?.(data.progress);
      worker.terminate();
      resolve(data.reply);
    };
    worker.postMessage({ core, request, files });
  });
}

/** The latest reply to a request that changes as the user types, and whether it is to the present one. */
export function useReply<T>(request: Request | null, delay = 0, files?: Files): [Reply<T> | undefined, boolean] {
  const key = JSON.stringify(request);
  const [latest, setLatest] = useState<{ key: string; files?: Files; reply: Reply<T> }>();
  useEffect(() => {
    if (!request) return;
    const control = new AbortController();
    const run = async (): Promise<void> => setLatest({ key, files, reply: await ask<T>(request, { files, signal: control.signal }) });
    const timer = setTimeout(run, delay);
    return () => {
      clearTimeout(timer);
      control.abort();
    };
  }, [key, files]);
  return [request ? latest?.reply : undefined, latest?.key === key && latest.files === files];
}
