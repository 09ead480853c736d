import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { commandLine } from './command-line';

const drawlens = commandLine();
const TWO =
  'class A { static void a(Canvas c) { Log.d("t", "a"); } static void b(Canvas c, Paint.Cap cap) { Log.d("t", "" + cap); } }';

describe('run', () => {
  test('prints output, and diagnostics on standard error', () => {
    expect(drawlens('run a.kt', { 'a.kt': 'Log.d("tag", "text")\n  canvas.save()' })).toMatchObject({
      status: 0,
      stdout: 'D/tag: text\n',
      stderr: expect.stringMatching(/^a\.kt:2:3: warning: .+ \[unbalanced-save\]\n$/),
    });
  });

  test('--json has the fields of the contract', () => {
    const { stdout, stderr } = drawlens('run a.java --json', {
      'a.java': 'canvas.drawColor(-1); System.out.println("hi");\ncanvas.save();',
    });
    const diagnostics = [
      { code: 'unbalanced-save', severity: 'warning', file: 'a.java', line: 2, column: 1, message: expect.any(String) },
    ];
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      runs: [
        {
          file: 'a.java',
          target: 'snippet',
          kind: 'snippet',
          status: 'complete',
          steps: 2,
          draws: 1,
          output: ['hi'],
          diagnostics,
        },
      ],
    });
    expect(stderr).toBe('');
  });

  test('takes a folder for its files, and names the file that a diagnostic is in', () => {
    const files = {
      'src/b.kt': 'Help.fail()',
      'src/Help.java': 'class Help { static void fail() {\n throw new Error("no"); } }',
      'src/deep/a.kt': 'println(1)',
      'src/notes.txt': '',
    };
    const { status, runs } = drawlens('run src --json', files);
    expect(status).toBe(1);
    expect(runs).toMatchObject([
      { file: join('src', 'b.kt'), status: 'threw', diagnostics: [{ file: join('src', 'Help.java'), line: 2 }] },
      { file: join('src', 'deep', 'a.kt'), status: 'complete' },
    ]);
  });

  test.each([
    ['', 'D/t: a\nD/t: BUTT\n'],
    ['--target A.a', 'D/t: a\n'],
    ['--target b --set cap=ROUND', 'D/t: ROUND\n'],
    ['--target=b --set cap=*', 'D/t: BUTT\nD/t: ROUND\nD/t: SQUARE\n'],
  ])('with «%s»', (options, stdout) => {
    expect(drawlens(`run A.java ${options}`, { 'A.java': TWO })).toMatchObject({ status: 0, stdout, stderr: '' });
  });

  test('--size, --density and --time reach the run', () => {
    const files = { 'a.kt': 'println("${canvas.width} ${canvas.height} ${System.currentTimeMillis() % 1000}")' };
    expect(drawlens('run a.kt --size 100x50dp --density 2 --time 40', files).stdout).toBe('200 100 40\n');
  });

  test.each([
    ['canvas.save()', '', 0],
    ['canvas.save()', '--strict', 1],
    ['canvas.save()', '--strict --ignore unbalanced-save', 0],
    ['println(Missing.value)', '--strict', 0],
    ['println(', '', 1],
  ])('«%s» with «%s» exits with %i', (text, options, status) => {
    expect(drawlens(`run a.kt ${options}`, { 'a.kt': text }).status).toBe(status);
  });

  test('says so when there is nothing to run, or a setting reaches nothing', () => {
    expect(drawlens('run A.java --json', { 'A.java': 'class A {}' })).toMatchObject({
      status: 0,
      runs: [],
      stderr: expect.stringContaining('nothing to run'),
    });
    expect(drawlens('run A.java --set kap=BUTT', { 'A.java': TWO }).stderr).toMatch(/kap had no effect.*cap/);
  });

  test('reads UTF-16', () => {
    expect(drawlens('run a.kt', { 'a.kt': Buffer.from('\ufeffprintln("größe")', 'utf16le') }).stdout).toBe('größe\n');
  });
});

describe('render', () => {
  const files = { 'a.kt': 'canvas.drawColor(Color.RED)\ncanvas.drawColor(Color.BLUE)' };

  test('writes a PNG of the canvas', () => {
    const { status, cwd } = drawlens('render a.kt -o out/a.png --size 30x20', files);
    const png = readFileSync(join(cwd, 'out/a.png'));
    expect([status, png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      0,
      'PNG',
      30,
      20,
    ]);
  });

  test('writes an SVG of a step', () => {
    const svg = readFileSync(join(drawlens('render a.kt -o a.svg --step 1', files).cwd, 'a.svg'), 'utf8');
    expect([/#ff0000/i.test(svg), /#0000ff/i.test(svg)]).toEqual([true, false]);
  });

  test('draws what ran before an exception, and nothing for a syntax error', () => {
    const outcomes = ['canvas.drawColor(-1); error("no")', 'canvas.drawColor('].map((text) =>
      drawlens('render a.kt -o a.png', { 'a.kt': text }),
    );
    expect(outcomes.map(({ status, cwd }) => [status, existsSync(join(cwd, 'a.png'))])).toEqual([
      [1, true],
      [1, false],
    ]);
  });
});

test.each([
  ['', 'Give a command'],
  ['walk A.java', 'no command "walk"'],
  ['run', 'at least one file'],
  ['run B.java', 'Cannot read B.java: there is no such file'],
  ['run notes.txt', 'not a .java or .kt file'],
  ['run A.java --fast', 'no option --fast'],
  ['run A.java --constructor', 'no option --constructor'],
  ['run A.java --target', '--target needs a value'],
  ['run A.java --target c', 'The targets are: A.a, A.b.'],
  ['run A.java --set cap', 'NAME=VALUE'],
  ['run A.java --set cap=POINTY', 'one of BUTT, ROUND, SQUARE'],
  ['run A.java --size 0x5', '--size takes'],
  ['run A.java --density -1', '--density takes'],
  ['run A.java --timeout soon', '--timeout takes'],
  ['render A.java', 'needs a file to write'],
  ['render A.java -o a.gif', '.png or .svg'],
  ['render A.java -o a.png --step 9', 'no step 9'],
  ['render A.java -o A.java/a.png', 'Cannot write'],
])('«%s» is a wrong call', (args, words) => {
  expect(drawlens(args, { 'A.java': TWO, 'notes.txt': '' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});

test('--help and --version', () => {
  expect(drawlens('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('drawlens render FILE') });
  expect(drawlens('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});
