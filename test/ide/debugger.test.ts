import { describe, expect, test } from 'vitest';
import { type Breakpoint, breakableLine } from '../../src/ide/debug/breakpoints';
import { type Motion, move, type Pause } from '../../src/ide/debug/motion';
import { lookAt } from '../../src/ide/debug/variables';
import { type Setting, situation } from './situation';

/** A debug session. `go` makes each motion in turn, and tells where it led. */
function debugging(code: string, marks: Partial<Breakpoint>[] = [], setting?: Setting) {
  const { runs, choice, source } = situation(code, setting);
  const breakpoints = marks.map((mark) => ({ file: source.path, line: 0, ...mark }));
  let pause: Pause | undefined;
  const look = (place: object) => lookAt(runs, { choice, statement: pause!.statement, frame: 0, path: [], ...place });
  return {
    pause: () => pause!,
    async go(...motions: Motion[]) {
      const stops = [];
      for (const motion of motions) {
        const result = await move(runs, { choice, from: pause, motion, breakpoints, stopsOnExceptions: true });
        pause = result.pause;
        stops.push(pause ? `${pause.reason} ${pause.frames[0].location.line}` : result.ending?.status);
      }
      return stops;
    },
    async variables(place = {}) {
      return Object.fromEntries((await look(place))!.children.map(({ name, text }) => [name, text]));
    },
    async evaluate(expression: string, frame = 0) {
      const found = (await look({ expression, frame }))!;
      return found.variable?.text ?? found.problem;
    },
  };
}

const PROGRAM = `
  int twice(int n) {
    int result = n * 2;
    return result;
  }
  Rect r = new Rect();
  for (int i = 0; i < 3; i++) {
    r.right += twice(i);
    System.out.println(r.right);
  }
  r.setEmpty();`;

describe('motions', () => {
  test('over', async () => {
    expect(await debugging(PROGRAM).go('stepIn', 'stepOver', 'stepOver', 'stepOver', 'stepOver')).toEqual([
      'entry 5',
      'step 6',
      'step 7',
      'step 8',
      'step 6',
    ]);
  });

  test('in and out', async () => {
    const session = debugging(PROGRAM, [{ line: 7 }]);
    expect(await session.go('continue', 'stepIn', 'stepOut')).toEqual(['breakpoint 7', 'step 2', 'step 8']);
  });

  test('back goes over calls, and takes the picture and the output with it', async () => {
    const session = debugging(PROGRAM, [{ line: 10 }]);
    await session.go('continue');
    expect(session.pause()).toMatchObject({ stepCount: 4, output: ['0', '2', '6'] });
    expect(await session.go('stepBack', 'stepBack', 'stepBack')).toEqual(['step 6', 'step 8', 'step 7']);
    expect(session.pause()).toMatchObject({ stepCount: 3, output: ['0', '2'] });
  });

  test('reverse goes to the hit before, and then to the start', async () => {
    const session = debugging(PROGRAM, [{ line: 3 }]);
    await session.go('continue', 'continue');
    expect(await session.evaluate('n')).toBe('1');
    expect(await session.go('reverseContinue')).toEqual(['breakpoint 3']);
    expect(await session.evaluate('n')).toBe('0');
    expect(await session.go('reverseContinue', 'stepBack')).toEqual(['entry 5', 'entry 5']);
  });

  test('to the end', async () => expect(await debugging(PROGRAM).go('continue')).toEqual(['complete']));
});

describe('breakpoints', () => {
  test('a condition may call functions without moving the run', async () => {
    const session = debugging(PROGRAM, [{ line: 8, condition: 'twice(i) == 4' }]);
    expect(await session.go('continue')).toEqual(['breakpoint 8']);
    expect(await session.evaluate('r.right')).toBe('6');
    expect(await session.go('continue')).toEqual(['complete']);
  });

  test.each(['i +', 'i', 'missing > 1'])('the condition %s stops the run and says why', async (condition) => {
    const session = debugging(PROGRAM, [{ line: 8, condition }]);
    await session.go('continue');
    expect(session.pause().detail).toContain(`\`${condition}\` cannot be decided`);
  });

  test('a line of several statements stops once', async () => {
    const session = debugging('Rect r = new Rect();\nr.left++; r.top++;\nr.sort();', [{ line: 2 }]);
    expect(await session.go('continue', 'continue')).toEqual(['breakpoint 2', 'complete']);
  });

  test('a condition on a loop of one line sees its variable', async () => {
    const session = debugging('for (int i = 0; i < 5; i++) new Rect(i, i, 9, 9);', [{ line: 1, condition: 'i == 3' }]);
    await session.go('continue');
    expect(await session.evaluate('i')).toBe('3');
  });

  test('one on a line without a statement moves down', () => {
    const { source } = situation(PROGRAM);
    expect([1, 2, 4, 9, 10].map((line) => breakableLine(source, line))).toEqual([2, 2, 5, 10, 10]);
    expect(breakableLine(situation('new Rect();\n// end').source, 2)).toBeUndefined();
  });

  test('the stack crosses files and languages', async () => {
    const otherFiles = {
      'Shapes.java': 'class Shapes {\n  static Rect square(int side) {\n    return new Rect(0, 0, side, side);\n  }\n}',
    };
    const session = debugging('val size = 4\nShapes.square(size + 1)', [{ file: 'Shapes.java', line: 3 }], {
      path: 'a.kt',
      otherFiles,
    });
    await session.go('continue');
    expect(session.pause().frames.map(({ location }) => `${location.file}:${location.line}`)).toEqual([
      'Shapes.java:3',
      'a.kt:2',
    ]);
    expect([await session.evaluate('side'), await session.evaluate('size shl 1', 1)]).toEqual(['5', '8']);
  });
});

describe('exceptions', () => {
  const THROWS = `
    int[] sizes = {1, 2};
    for (int i = 0; i < 3; i++) {
      new Rect(0, 0, sizes[i], 1);
    }`;

  test('an uncaught one stops at its statement, in its pass', async () => {
    const session = debugging(THROWS);
    expect(await session.go('continue')).toEqual(['exception 3']);
    expect(session.pause().detail).toContain('ArrayIndexOutOfBoundsException');
    expect(await session.evaluate('i')).toBe('2');
    expect(await session.go('continue')).toEqual(['threw']);
  });

  test('one can step back from it, and into it again', async () => {
    expect(await debugging(THROWS).go('continue', 'stepBack', 'stepOver', 'stepOver')).toEqual([
      'exception 3',
      'step 2',
      'step 3',
      'exception 3',
    ]);
  });

  test('a caught one does not', async () => {
    expect(await debugging('try { int x = 1 / 0; } catch (Exception e) { new Rect(); }').go('continue')).toEqual([
      'complete',
    ]);
  });
});

describe('variables', () => {
  const VALUES = `
    class Dot { int x = 3; float[] at = {1.5f, 2}; }
    Dot dot = new Dot();
    Matrix m = new Matrix();
    List<String> names = new ArrayList<>(List.of("a", "b"));
    Map<String, Integer> ages = new HashMap<>(Map.of("c", 7));
    m.setScale(2, 2);
    m.reset();`;

  test('open to any depth', async () => {
    const session = debugging(VALUES, [{ line: 7 }]);
    await session.go('continue');
    expect(await session.variables()).toMatchInlineSnapshot(`
      {
        "ages": "HashMap of 1",
        "dot": "Dot",
        "m": "Matrix{[2.0, 0.0, 0.0][0.0, 2.0, 0.0][0.0, 0.0, 1.0]}",
        "names": "ArrayList of 2",
      }
    `);
    expect(await session.variables({ expression: 'dot' })).toEqual({ x: '3', at: '[1.5, 2.0]' });
    expect(await session.variables({ expression: 'dot', path: [1] })).toEqual({ '[0]': '1.5', '[1]': '2.0' });
    expect(await session.variables({ expression: 'names' })).toEqual({ '[0]': '"a"', '[1]': '"b"' });
    expect(await session.variables({ expression: 'ages' })).toEqual({ '"c"': '7' });
    expect(await session.variables({ expression: 'm' })).toMatchObject({ 'Amounts to': 'scale 2; invertible' });
  });

  test('a watch that fails says why, and changes nothing', async () => {
    const session = debugging(VALUES, [{ line: 7 }]);
    await session.go('continue');
    expect(await session.evaluate('dot.at[5]')).toContain('Index 5 out of bounds for length 2');
    expect(await session.evaluate('dot.x = 9')).toBe('9');
    expect(await session.evaluate('dot.x')).toBe('3');
  });
});
