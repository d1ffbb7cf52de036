// Runs one request off the page's thread.

import { call } from "./engine";

onmessage = async ({ data: { core, request, files } }: MessageEvent): Promise<void> => {
  try {
    const reply = await call(core, request, files, (progress) => postMessage({ progress }));
    postMessage({ reply }, { transfer: Object.values(reply.files ?? {}).map((bytes) => bytes.buffer) });
  } catch {
    const help = "prepare fewer problems or choose fewer formats, or save bank.toml and run `nicebank build`";
    postMessage({ reply: { error: { message: "this is more than the browser can hold", help } } });
  }
};
