// One call into the WebAssembly module. `src/web/mod.rs` describes the parcels.

export type Bytes = Uint8Array<ArrayBuffer>;
export type Files = Record<string, Bytes>;
export type Progress = { writing: boolean; done: number; total: number };
export type Request = { task: string; spec?: string; pool?: number; name?: string; poolTask?: string; additions?: boolean; today?: string; given?: Record<string, string>; marking?: Record<string, boolean | string> };
export type Fault = { message: string; help?: string | null; file?: string | null; offset?: number | null; end?: number | null };
export type Reply<T> = { value: T; files: Files; error?: undefined } | { error: Fault; value?: undefined; files?: undefined };

type Exports = { memory: WebAssembly.Memory; buffer: (length: number) => number; answer: () => number };

/** The zip crate links a source of randomness, for encryption that is never asked of it. */
function unused(core: WebAssembly.Module): WebAssembly.Imports {
  const imports: WebAssembly.Imports = {};
  for (const { module, name } of WebAssembly.Module.imports(core)) {
    (imports[module] ??= {})[name] = (): never => {
      throw new Error(`the core called ${name}`);
    };
  }
  return imports;
}

/** Each call gets a new instance, so that its memory is given back. */
export async function call<T>(core: WebAssembly.Module, request: Request, files: Files, progress: (at: Progress) => void): Promise<Reply<T>> {
  const report = (writing: number, done: number, total: number): void => progress({ writing: writing !== 0, done, total });
  const { memory, buffer, answer } = (await WebAssembly.instantiate(core, { ...unused(core), page: { report } })).exports as Exports;
  const listed = Object.entries(files).map(([name, bytes]) => [name, bytes.length]);
  const parts = [new TextEncoder().encode(`${JSON.stringify({ ...request, files: listed })}\n`), ...Object.values(files)];
  let at = buffer(parts.reduce((sum, part) => sum + part.length, 0)) >>> 0;
  for (const part of parts) {
    new Uint8Array(memory.buffer).set(part, at);
    at += part.length;
  }
  const length = answer() >>> 0;
  const start = buffer(length) >>> 0;
  const reply = new Uint8Array(memory.buffer, start, length);
  at = reply.indexOf(10) + 1;
  const head = JSON.parse(new TextDecoder().decode(reply.subarray(0, at)));
  if (head.error) return { error: head.error };
  const written = (head.files as [string, number][]).map(([name, size]) => [name, reply.slice(at, (at += size))]);
  return { value: head, files: Object.fromEntries(written) };
}
