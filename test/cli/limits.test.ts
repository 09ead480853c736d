import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { commandLine } from './command-line';

const drawlens = commandLine();
const TANGLED_PATH =
  'Path a = new Path(); Random r = new Random(1); for (int i = 0; i < 9000; i++) a.quadTo(r.nextInt(999), r.nextInt(999), r.nextInt(999), r.nextInt(999));';

describe('run', () => {
  /** Runs the body after one step and one line of output, and then a second target. */
  function limited(body: string, options = '') {
    const text = `class A { static void first(Canvas canvas) { canvas.drawColor(-1); System.out.println("so far");\n${body} }
      static void second(Canvas canvas) { new Path().op(new Path(), Path.Op.XOR); } static int down(int n) { return n == 0 ? 0 : 1 + down(n - 1); } }`;
    return drawlens(`run A.java --json ${options}`, { 'A.java': text });
  }

  test.each([
    ['time-limit', 'while (true) try { while (true) {} } catch (Throwable t) {}', '--timeout 300'],
    ['time-limit', `${TANGLED_PATH} new Path().op(a, a, Path.Op.UNION);`, '--timeout 1500'],
    [
      'memory-limit',
      'List<int[]> all = new ArrayList<>(); while (true) all.add(new int[5_000_000]);',
      '--timeout 50000',
    ],
    [
      'memory-limit',
      'List<Object> one = new ArrayList<>(Arrays.asList(new Object[2_000_000])), all = new ArrayList<>(); while (true) all.add(new ArrayList<>(one));',
      '--timeout 50000',
    ],
  ])('%s ends «%s», keeps the trace and goes on', (code, body, options) => {
    expect(limited(body, options)).toMatchObject({
      status: 1,
      runs: [
        { status: 'stopped', draws: 1, output: ['so far'], diagnostics: [{ code, line: 2 }] },
        { status: 'complete' },
      ],
    });
  });

  test('garbage does not count as memory', () => {
    expect(limited('for (int i = 0; i < 40; i++) { int[] a = new int[20_000_000]; }').runs[0].status).toBe('complete');
  });

  test('calls may nest 1,000 deep and no more', () => {
    expect(limited('down(990);').runs[0].status).toBe('complete');
    expect(limited('down(1010);').runs[0]).toMatchObject({
      status: 'stopped',
      diagnostics: [{ code: 'call-depth-limit' }],
    });
  });

  test.each([
    ['file-too-large', `// ${'x'.repeat(2 ** 21)}`],
    ['nesting-limit', `int x = ${'('.repeat(5000)}1${')'.repeat(5000)};`],
  ])('%s gives one invalid run', (code, text) => {
    expect(drawlens('run a.java --json', { 'a.java': text })).toMatchObject({
      status: 1,
      runs: [{ status: 'invalid', diagnostics: [{ code }] }],
    });
  });
});

describe('render', () => {
  /** Each picture holds the one before it twice, so the last takes 2^40 draws. */
  const ENDLESS_PICTURE = `Picture p = new Picture(); p.beginRecording(9, 9).drawColor(0); p.endRecording();
    for (int i = 0; i < 40; i++) { Picture q = new Picture(); Canvas c = q.beginRecording(9, 9); c.drawPicture(p); c.drawPicture(p); q.endRecording(); p = q; }`;

  function rendered(slow: string, output: string, timeout: number) {
    const text = `canvas.drawColor(Color.RED);\n${slow}\ncanvas.drawColor(Color.BLUE);`;
    const result = drawlens(`render a.java -o ${output} --size 9x9 --json --timeout ${timeout}`, { 'a.java': text });
    return { ...result, file: readFileSync(join(result.cwd, output)) };
  }

  test('writes what came before a draw call that Skia sticks in, and names its line', () => {
    const { status, runs, file } = rendered(`${ENDLESS_PICTURE}\ncanvas.drawPicture(p);`, 'a.png', 5000);
    expect([status, runs]).toMatchObject([1, [{ status: 'stopped', diagnostics: [{ code: 'time-limit', line: 4 }] }]]);
    expect([...PNG.sync.read(file).data.subarray(0, 4)]).toEqual([255, 0, 0, 255]);
  });

  test('draws a run that was broken off inside Skia', () => {
    const { runs, file } = rendered(`${TANGLED_PATH} new Path().op(a, a, Path.Op.UNION);`, 'a.svg', 1500);
    expect(runs).toMatchObject([{ status: 'stopped', diagnostics: [{ code: 'time-limit', line: 2 }] }]);
    expect([/#ff0000/i.test(String(file)), /#0000ff/i.test(String(file))]).toEqual([true, false]);
  });
});
