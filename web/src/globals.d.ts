/** The bundled source of `worker.ts`. */
declare const WORKER: string;

declare module "*.md" {
  const text: string;
  export default text;
}

declare module "*.toml" {
  const text: string;
  export default text;
}
