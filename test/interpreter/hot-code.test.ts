import { afterEach, describe, expect, test, vi } from 'vitest';
import { Op } from '../../src/interpreter/hot/instruction';
import { Program } from '../../src/interpreter/hot/program';
import { Interpreter } from '../../src/interpreter/interpreter';
import { ObjectArray } from '../../src/interpreter/values';
import { library } from '../../src/library';
import { parse } from '../../src/syntax/parse';
import { declarationsOf, JAVA, KOTLIN, randomCases } from '../jvm/arithmetic-programs';
import { languagePrograms } from '../language/programs';
import { compareOutput } from '../support/expectations';
import { diagnosticsOf, run, runKotlin } from '../support/run';

/** The lines that the first file's `main` prints. */
function printed(files: { name: string; text: string }[], runsUntilHot: number, lostRemainder?): string[] {
  const sources = files.map(({ name, text }) => parse(name, text, name.endsWith('.java') ? 'java' : 'kotlin'));
  let output = '';
  const ignore = () => undefined;
  const interpreter = new Interpreter({
    library,
    runsUntilHot,
    timeLimitMs: 30_000,
    sources: { filesDeclaring: (packageName) => sources.filter((source) => source.packageName === packageName) },
    observer: {
      print: (text) => (output += text),
      traced: (_call, proceed) => proceed(),
      stored: ignore,
      skipped: ignore,
      reached: ignore,
      note: ignore,
      lostRemainder,
    },
  });
  const [source] = sources;
  const isMain = (node) => node.kind === 'function' && node.name === 'main';
  const holder = source.body.find((node) => node.kind === 'class' && node.members.some(isMain));
  interpreter.load(source);
  interpreter.callFunction(source, (holder?.members ?? source.body).find(isMain), {
    owner: holder && interpreter.classFor(source, holder),
    arguments: [new ObjectArray([], 'String')],
  });
  return output.replace(/\n$/, '').split('\n');
}

/** Counts the passes and the calls that programs complete from now on. */
function watchPrograms() {
  const done = { count: 0 };
  const { run } = Program.prototype;
  vi.spyOn(Program.prototype, 'run').mockImplementation(function (frame) {
    const ending = run.call(this, frame);
    done.count += ending === Op.Finish ? 1 : this.passes;
    return ending;
  });
  return done;
}

afterEach(() => vi.restoreAllMocks());

test('the language suite prints the same when all code is hot from its second run', () => {
  const done = watchPrograms();
  for (const { name, files } of languagePrograms()) {
    expect(compareOutput(files[0].text, printed(files, 1)), name).toEqual([]);
  }
  expect(done.count).toBeGreaterThan(1000);
});

const LOOPS = {
  'Main.java': ([term, { type, code }, operator]) => {
    const allowed = JAVA.combine(operator, { type, code }, term) ? operator : '+';
    const body = `t ${allowed}= ${term.code}; kept[k] = t++; if (t < ${term.code} || t == kept[1]) count++;`;
    return `try {
      ${type} t = ${code}; ${type}[] kept = new ${type}[4]; int count = 0;
      for (int k = 0; k < 4; k++) { ${body} }
      System.out.println(+t + " " + +kept[2] + " " + +kept[3] + " " + count);
    } catch (ArithmeticException e) { System.out.println("thrown"); }`;
  },
  'main.kt': ([term, other]) => `try {
    var t = ${term.code}; var count = 0
    for (k in 0 until 4) { t = ${term.code}; if (t < ${other.code}) count += k }
    println("$t $count")
  } catch (e: ArithmeticException) { println("thrown") }`,
};

test.each([
  ['Main.java', JAVA],
  ['main.kt', KOTLIN],
])('random arithmetic in %s comes out the same in hot loops', (name, dialect) => {
  const done = watchPrograms();
  const loops = randomCases(dialect, 7, 1000).map(LOOPS[name]);
  const files = [{ name, text: dialect.program(declarationsOf(dialect), loops.join('\n')) }];
  const slow = printed(files, Infinity);
  expect(done.count).toBe(0);
  const hot = printed(files, 1);
  expect(loops.filter((_loop, index) => hot[index] !== slow[index]).slice(0, 3)).toEqual([]);
  expect(done.count).toBeGreaterThan(1500);
});

test('a division of longs or chars reports only the remainders that it loses', () => {
  const done = watchPrograms();
  const lostRemainder = vi.fn();
  const body = `long sum = 0; for (int i = 0; i < 9; i++) sum += (i * 4) / 2L + (char) (i * 6) / 3; System.out.println(sum);`;
  expect(printed([{ name: 'Main.java', text: JAVA.program('', body) }], 1, lostRemainder)).toEqual(['144']);
  expect(lostRemainder).not.toHaveBeenCalled();
  expect(done.count).toBeGreaterThan(5);
});

describe('what the preview sees of a hot loop', () => {
  test('a step in a late pass has the number of that pass', async () => {
    const done = watchPrograms();
    const { steps } = await run(`
      int sum = 0;
      for (int i = 0; i < 5000; i++) {
        sum += i;
        if (i == 4000) new Rect(0, 0, i, sum);
      }`);
    expect(steps.map(({ group }) => group?.label)).toEqual(['pass 4001']);
    expect(done.count).toBeGreaterThan(4000);
  });

  test('a line that only a late pass reaches has run, and one that none reaches has not', async () => {
    const { notRun } = await runKotlin(`val r = Rect()
      var sum = 0
      for (i in 0..5000) {
        if (i == 4000) sum += 2
        if (i == 6000) sum += 3
      }`);
    expect(notRun.map(({ line }) => line)).toEqual([5]);
  });

  test('an unknown that turns up late spreads as usual', async () => {
    const trace = await run(`
      float[] values = new float[3000];
      values[2500] = Missing.value();
      float sum = 0;
      for (int round = 0; round < 2; round++) for (int i = 0; i < values.length; i++) sum += values[i];
      System.out.println(sum);`);
    expect([trace.status, trace.output]).toEqual(['partial', ['?']]);
  });

  test('an endless one stops at the time limit, at its line', async () => {
    const trace = await run('Rect r = new Rect();\nint n = 0;\nwhile (true) n++;', { timeLimitMs: 100 });
    expect(diagnosticsOf(trace)).toEqual([expect.stringMatching(/^3: error: .*\[time-limit\]$/)]);
  });
});
