import { preview } from '../../src/preview/previewer';
import type { PreviewedFile, PreviewRequest } from '../../src/preview/request';
import { ProjectCache } from '../../src/project/files';
import { MemoryReader } from '../../src/project/memory-reader';
import { parse } from '../../src/syntax/parse';
import type { Trace } from '../../src/trace/trace';
import './skia';

export interface RunOptions extends Partial<PreviewRequest> {
  /** Its ending decides the language. */
  path?: string;
  /** The project's other files, by path from its root. */
  files?: Record<string, string | Uint8Array>;
}

export function fileOf(text: string, { path = 'Main.java', files = {} }: RunOptions = {}): PreviewedFile {
  const source = parse(path, text, path.endsWith('.java') ? 'java' : 'kotlin');
  return { source, cache: new ProjectCache(new MemoryReader({ ...files, [path]: text })) };
}

/** Every variant of one target. */
export async function runVariants(text: string, options: RunOptions = {}): Promise<readonly Trace[]> {
  return (await preview(fileOf(text, options), { timeLimitMs: 30_000, ...options })).traces;
}

/** Runs the first target, or the named one. A fault of DrawLens itself fails the test, with its stack. */
export async function run(text: string, options: RunOptions = {}): Promise<Trace> {
  const trace = (await runVariants(text, options)).at(0);
  if (!trace) throw new Error('There is no target to run.');
  if (trace.fault) throw new Error(trace.fault);
  return trace;
}

export const runJava = run;

export function runKotlin(text: string, options: RunOptions = {}): Promise<Trace> {
  return run(text, { path: 'main.kt', ...options });
}

/** `3: warning: message [code]` for each diagnostic. */
export function diagnosticsOf(trace: Trace): string[] {
  return trace.diagnostics.map((each) => `${each.location.line}: ${each.severity}: ${each.message} [${each.code}]`);
}

/** The output of a run that must be complete. */
export async function outputOf(text: string, options: RunOptions = {}): Promise<readonly string[]> {
  const trace = await run(text, options);
  if (trace.status !== 'complete') throw new Error([`The run is ${trace.status}.`, ...diagnosticsOf(trace)].join('\n'));
  return trace.output;
}
