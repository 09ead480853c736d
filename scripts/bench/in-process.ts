/**
 * The measurements that call the previewer directly. The benchmark bundles this file as the product is bundled, and
 * runs each measurement in a process of its own: `node --expose-gc BUNDLE DIST NAME [ARGUMENT]` prints its JSON.
 */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { provideAssets } from '../../src/node/assets';
import { FileReader } from '../../src/node/file-reader';
import { memoryInUse } from '../../src/node/memory';
import { guard } from '../../src/node/watchdog';
import { preview } from '../../src/preview/previewer';
import { ProjectCache } from '../../src/project/files';
import { MemoryReader } from '../../src/project/memory-reader';
import { languageOf, parse } from '../../src/syntax/parse';
import type { Language } from '../../src/syntax/tree';
import type { Trace } from '../../src/trace/trace';
import { writeProject } from './project';
import { EDITED, USUAL_GAUGES, viewSample, type Sample } from './samples';
import { timed, timedInTurn } from './timing';

export interface Cost {
  readonly ms: number;
  readonly bytes: number;
}

const COPIES = 10;

const emptyProject = new ProjectCache(new MemoryReader());

async function trace({ name, text }: Sample, cache = emptyProject): Promise<Trace> {
  const source = parse(name, text, languageOf(name) ?? 'java');
  const { traces } = await preview({ source, cache }, { timeLimitMs: 60_000 }, { guard, memoryInUse });
  if (traces[0]?.status !== 'complete') throw new Error(`${name}: ${JSON.stringify(traces[0]?.diagnostics)}`);
  return traces[0];
}

/** Each edit gives a text that was never seen before. */
function edited({ name, text }: Sample, edit: number): Sample {
  return { name, text: text.replace(EDITED, `${EDITED}${edit}`) };
}

function settledMemory(): number {
  for (let round = 0; round < 3; round++) gc?.();
  return memoryInUse();
}

/** V8's inline caches keep the last run's code alive, so each reading follows the same small run. */
async function memoryAtRest(): Promise<number> {
  await trace(viewSample('java', 1));
  return settledMemory();
}

/** A run of one size. */
interface Work {
  readonly sample: Sample;
  readonly newCache: () => ProjectCache;
}

/** The memory that a trace and the project's cache hold. */
async function bytesOf({ sample, newCache }: Work): Promise<number> {
  const kept = [];
  for (let copy = 0; copy < COPIES; copy++) {
    const cache = newCache();
    kept.push([cache, await trace(sample, cache)]);
  }
  const withThem = await memoryAtRest();
  kept.length = 0;
  return (withThem - (await memoryAtRest())) / COPIES;
}

/** The two sizes take turns, so that both meet the same machine and the same state of V8. */
async function costsOf(usual: Work, tenfold: Work): Promise<{ usual: Cost; tenfold: Cost; bytesAtRest: number }> {
  const runs = [usual, tenfold].map(({ sample, newCache }) => {
    const cache = newCache();
    return () => trace(sample, cache);
  });
  const [usualMs, tenfoldMs] = await timedInTurn(21, 15, runs);
  return {
    usual: { ms: usualMs, bytes: await bytesOf(usual) },
    tenfold: { ms: tenfoldMs, bytes: await bytesOf(tenfold) },
    bytesAtRest: await memoryAtRest(),
  };
}

const alone = (sample: Sample): Work => ({ sample, newCache: () => emptyProject });
const snippet = (text: string): Work => alone({ name: 'Snippet.java', text });

function inProject(unusedFiles: number): Work {
  const root = mkdtempSync(join(tmpdir(), 'drawlens-bench-'));
  process.on('exit', () => rmSync(root, { recursive: true }));
  const sample = writeProject(root, unusedFiles);
  return { sample, newCache: () => new ProjectCache(new FileReader(root)) };
}

/** Each takes 1 for the usual size, and 10 for ten times that. */
const SCALED = {
  steps: (scale: number) =>
    snippet(`Paint p = new Paint(); for (int i = 0; i < ${5000 * scale}; i++) canvas.drawCircle(i % 900, 9, 4, p);`),
  'path points': (scale: number) =>
    snippet(`Path p = new Path(); for (int i = 0; i < ${5000 * scale}; i++) p.lineTo(i % 900, i % 70);`),
  'region rectangles': (scale: number) =>
    snippet(`Region a = new Region(0, 0, 1, 1);
      for (int n = 1; n < ${10_000 * scale}; n *= 10) {
        Region b = new Region(a);
        for (int i = 1; i < 10; i++) { b.translate(0, 2 * n); a.op(b, Region.Op.UNION); }
      }`),
  'region unions': (scale: number) =>
    snippet(`Region r = new Region();
      for (int i = 0; i < ${5000 * scale}; i++) { int x = i % 100 * 4, y = i / 100 * 4; r.op(x, y, x + 2, y + 2, Region.Op.UNION); }`),
  'file length': (scale: number) => alone(viewSample('java', USUAL_GAUGES * scale)),
  'unused project files': (scale: number) => inProject(300 * scale),
};

export type ScaledWork = keyof typeof SCALED;

const MEASUREMENTS = {
  edit: (language: Language) => {
    const sample = viewSample(language);
    return timed(200, 100, (edit) => trace(edited(sample, edit)));
  },
  loop: (path: string) => timed(9, 3, () => trace({ name: basename(path), text: readFileSync(path, 'utf8') })),
  scaling: (work: ScaledWork) => costsOf(SCALED[work](1), SCALED[work](10)),
  /** The View also combines paths, so that Skia's heap is in play beside HarfBuzz's. */
  memory: async () => {
    const { name, text } = viewSample('java');
    const sample = { name, text: text.replace('needle.close();', 'needle.op(new Path(needle), Path.Op.UNION);') };
    const bytes: number[] = [];
    for (let edit = 1; edit <= 2000; edit++) {
      await trace(edited(sample, edit));
      if (edit === 100 || edit === 2000) bytes.push(settledMemory());
    }
    return bytes;
  },
};

export type Measurements = typeof MEASUREMENTS;

const [dist, name, argument] = process.argv.slice(2);
provideAssets(dist);
void MEASUREMENTS[name as keyof Measurements](argument as never).then((result) => console.log(JSON.stringify(result)));
