/** `npm run bench [-- SECTION...]` measures each speed goal beside its baseline, and prints a Markdown table. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { compileAndRun, interpretedByJvm } from './bench/baselines';
import type { Measurements, ScaledWork } from './bench/in-process';
import { measureKeystrokes } from './bench/keystroke';
import { measurePixels } from './bench/pixels';
import { EDITED, plainSample, viewSample, type Sample } from './bench/samples';
import { measureStepping } from './bench/stepping';
import { median, timed } from './bench/timing';
import { BUNDLES, ROOT } from './bundles';

const DIST = join(ROOT, 'dist');
const MEASURER = join(ROOT, 'out/bench.cjs');
const PROGRAMS = join(ROOT, 'scripts/bench/programs');
const FRAME_MS = 1000 / 60;
const ROUNDS = 5;

type Pair = readonly [ours: number, theirs: number];

const figure = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
const ms = (value: number): string => `${figure(value)} ms`;
const megabytes = (bytes: number): string => `${figure(bytes / 2 ** 20)} MB`;

function row(work: string, measured: string, baseline: string, result: string, goal: string, isMet: boolean): void {
  console.log(`| ${[work, measured, baseline, result, goal, isMet ? 'yes' : '**no**'].join(' | ')} |`);
}

function ratioRow(work: string, measured: number, baseline: number, most: number, unit = ms): void {
  const ratio = measured / baseline;
  row(work, unit(measured), unit(baseline), `${figure(ratio)}×`, `at most ${most}×`, ratio <= most);
}

function measure<Name extends keyof Measurements>(
  name: Name,
  ...args: Parameters<Measurements[Name]>
): Awaited<ReturnType<Measurements[Name]>> {
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', MEASURER, DIST, name, ...args], { encoding: 'utf8' }),
  );
}

/** A machine's speed drifts, so a measurement and its baseline take turns. Gives the median of each. */
async function inRounds(round: () => Pair | Promise<Pair>): Promise<Pair> {
  const results: Pair[] = [];
  while (results.length < ROUNDS) results.push(await round());
  return [median(results.map(([ours]) => ours)), median(results.map(([, theirs]) => theirs))];
}

function program(name: string): Sample {
  return { name, text: readFileSync(join(PROGRAMS, name), 'utf8') };
}

const SECTIONS: Readonly<Record<string, () => void | Promise<void>>> = {
  async edit() {
    for (const [language, name, goal] of [
      ['java', 'Java', 100],
      ['kotlin', 'Kotlin', 1000],
    ] as const) {
      const [ours, theirs] = await inRounds(() => [measure('edit', language), compileAndRun(plainSample(language))]);
      const times = theirs / ours;
      const result = `${figure(times)}× faster`;
      row(`Edit to trace, ${name}`, ms(ours), ms(theirs), result, `${figure(goal)}× faster`, times >= goal);
    }
  },
  async loop() {
    for (const name of ['Spiral.java', 'spiral.kt']) {
      const [ours, theirs] = await inRounds(() => [
        measure('loop', join(PROGRAMS, name)),
        interpretedByJvm(program(name)),
      ]);
      ratioRow(`The loop in ${name}`, ours, theirs, 2);
    }
  },
  async cold() {
    const run = (): unknown =>
      execFileSync(process.execPath, [join(DIST, 'cli.js'), 'run', join(PROGRAMS, 'Hello.java')]);
    const [ours, theirs] = await inRounds(async () => [await timed(3, 0, run), compileAndRun(program('Hello.java'))]);
    ratioRow('Cold `drawlens run`', ours, theirs, 0.5);
  },
  async pixels() {
    const { replay, direct } = await measurePixels();
    ratioRow('Trace to pixels, 1,000 draws', median(replay), median(direct), 1.5);
  },
  async keystroke() {
    const sample = viewSample('java');
    const times = await measureKeystrokes({ ...sample, offset: sample.text.indexOf(EDITED) + EDITED.length });
    const [picture, repaint] = [median(times.picture), median(times.repaint)];
    row(
      'Keystroke to picture',
      ms(picture),
      ms(repaint),
      `${ms(picture - repaint)} more`,
      'under 50 ms more',
      picture - repaint < 50,
    );
  },
  async stepping() {
    const { forward, back } = await measureStepping();
    ratioRow('A step forward, of 100,000', median(forward), FRAME_MS, 1);
    ratioRow('A step back, of 100,000', median(back), FRAME_MS, 1);
  },
  scaling() {
    const works: ScaledWork[] = ['steps', 'path points', 'region rectangles', 'region unions', 'file length'];
    for (const work of works) {
      const { usual, tenfold } = measure('scaling', work);
      ratioRow(`Ten times the ${work}: time`, tenfold.ms, usual.ms, 12);
      ratioRow(`Ten times the ${work}: memory`, tenfold.bytes, usual.bytes, 12, megabytes);
    }
  },
  project() {
    const { usual, tenfold, bytesAtRest } = measure('scaling', 'unused project files');
    const work = 'Ten times the unused project files';
    ratioRow(`${work}: time`, tenfold.ms, usual.ms, 1.5);
    // An index grows with what it lists. "Hardly any more" is asked of the whole process, which is what a user sees.
    ratioRow(`${work}: memory`, tenfold.bytes, usual.bytes, 12, megabytes);
    ratioRow(`${work}: whole memory`, bytesAtRest + tenfold.bytes, bytesAtRest + usual.bytes, 1.2, megabytes);
  },
  memory() {
    const [early, late] = measure('memory');
    ratioRow('Memory after 2,000 edits, against 100', late, early, 1.2, megabytes);
  },
};

async function main(wanted: readonly string[]): Promise<void> {
  const unknown = wanted.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) throw new Error(`There is no section "${unknown}". Choose among: ${Object.keys(SECTIONS).join(', ')}.`);
  buildSync({ ...BUNDLES.cli, entryPoints: ['scripts/bench/in-process.ts'], outfile: MEASURER });
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
  console.log('| Work | DrawLens | Baseline | Result | Goal | Met |\n| --- | --: | --: | --: | --- | --- |');
  for (const name of wanted.length > 0 ? wanted : Object.keys(SECTIONS)) await SECTIONS[name]();
}

void main(process.argv.slice(2));
