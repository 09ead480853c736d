import { describe, expect, test } from 'vitest';
import { objectsAt } from '../../src/trace/object-states';
import { snapshotText } from '../../src/trace/snapshot-text';
import { stepForLine } from '../../src/trace/step-lookup';
import { resultText, stepText } from '../../src/trace/step-text';
import type { StepGroup } from '../../src/trace/trace';
import { run, runKotlin } from '../support/run';

async function labels(text: string, path?: string) {
  const trace = await run(text, { path });
  return trace.steps.map((step) => [stepText(trace, step), resultText(trace, step)].filter(Boolean).join(' → '));
}

/** The names of the live objects after each step. */
async function live(text: string, path?: string) {
  const trace = await run(text, { path });
  return trace.steps.map((_, step) =>
    objectsAt(trace, step)
      .map(({ object }) => object.name ?? '_')
      .join(' '),
  );
}

describe('steps', () => {
  test('carry their real arguments and results', async () => {
    expect(
      await labels(
        'Rect box = new Rect(1, 2, 3 * 3, 8); box.left = 0; box.contains(new Rect()); new Paint().setColor(-1);',
      ),
    ).toEqual([
      'new Rect(1, 2, 9, 8) → box',
      'box.left = 0',
      'new Rect()',
      'box.contains(Rect(0, 0 - 0, 0)) → false',
      'new Paint()',
      'Paint.setColor(#FFFFFFFF)',
    ]);
  });

  test('hold an object before and after, and only if it changed', async () => {
    const { steps } = await run('Rect a = new Rect(0, 0, 4, 4); a.offset(1, 1); a.width();');
    expect([steps[1].receiver!.before, steps[1].receiver!.after!].map(snapshotText)).toEqual([
      'Rect(0, 0 - 4, 4)',
      'Rect(1, 1 - 5, 5)',
    ]);
    expect(steps[2].receiver!.after).toBeUndefined();
  });

  test('know which arguments are literals', async () => {
    const text = 'float y = 2; new PointF(-1.5f, y);';
    const [x, y] = (await run(text)).steps[0].arguments;
    expect([text.slice(x.literal!.start, x.literal!.end), y.literal]).toEqual(['-1.5f', undefined]);
  });

  test('nest in calls and loop passes', async () => {
    const { steps } = await run('void dot() { new Rect(); } for (int i = 0; i < 2; i++) { dot(); }');
    const path = (group?: StepGroup): string[] => (group ? [...path(group.parent), group.label] : []);
    expect(steps.map(({ group }) => path(group).join('/'))).toEqual(['pass 1/dot', 'pass 2/dot']);
  });

  test('in a lambda are grouped under the function that takes it', async () => {
    const { steps } = await runKotlin('listOf(1).forEach { Rect() }');
    expect(steps[0].group).toMatchObject({ kind: 'block', label: 'forEach' });
  });

  test('of a block come between its save and its restore', async () => {
    const { steps, draws } = await runKotlin('canvas.withTranslation(5f, 5f) { drawColor(-1) }');
    expect([steps.map(({ member }) => member), draws]).toEqual([
      ['save', 'translate', 'drawColor', 'restoreToCount'],
      1,
    ]);
  });

  test('count the commands of the picture so far', async () => {
    const { steps } = await run('canvas.drawColor(-1); canvas.translate(1, 1); canvas.drawColor(-1);');
    expect(steps.map(({ commandCount }) => commandCount)).toEqual([1, 1, 2]);
  });

  test('are found from a line, in the pass that the timeline is on', async () => {
    const trace = await run('for (int i = 0; i < 3; i++) {\n Rect r = new Rect();\n r.inset(1, 1);\n}');
    expect([3, 0, 5].map((current) => stepForLine(trace, 'Main.java', 2, current))).toEqual([2, 0, 4]);
    expect(stepForLine(trace, 'Main.java', 4, 0)).toBeUndefined();
  });
});

describe('a float array', () => {
  test('becomes points when it is mapped', async () => {
    const trace = await run('float[] p = {1, 2}; Matrix m = new Matrix(); m.setScale(2, 3); m.mapPoints(p);');
    const [operand] = trace.steps[2].arguments;
    expect([operand.before, operand.after!].map(snapshotText)).toEqual(['(1.0, 2.0)', '(2.0, 6.0)']);
    expect(trace.objects[operand.object!].name).toBe('p');
  });

  test('of matrix values does not', async () => {
    const { steps } = await run('float[] v = new float[9]; new Matrix().getValues(v);');
    expect(steps[1].arguments[0].after).toEqual({
      kind: 'text',
      text: '[1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0]',
    });
  });
});

describe('an object', () => {
  test('with no name lives only while it is used', async () => {
    expect(await live('Region a = new Region(new Rect()); a.isEmpty();')).toEqual(['_', '_ a', 'a']);
  });

  test('in a local dies with its call', async () => {
    expect(await live('void f() { Rect b = new Rect(); } f(); Rect a = new Rect();')).toEqual(['b', 'a']);
  });

  test('in a loop dies with its pass', async () => {
    expect(await live('for (int i = 0; i < 2; i++) { Rect b = new Rect(); new Rect(); } Rect a = new Rect();')).toEqual(
      ['b', 'b _', 'b', 'b _', 'a'],
    );
  });

  test('dies when its variable gets another', async () => {
    expect(await live('Rect a = new Rect(); a = new Rect(); a.isEmpty();')).toEqual(['a', 'a', 'a']);
  });

  test('takes the name of the variable that holds it longest', async () => {
    expect(
      await live('Rect make() { Rect r = new Rect(); return r; } Rect box = make(); Rect alias = box; new Path();'),
    ).toEqual(['box', 'box _']);
  });

  test('in a field of each of several objects stays', async () => {
    expect(await live('class Dot { PointF at = new PointF(); } new Dot(); new Dot();')).toEqual(['at', 'at at']);
  });

  test('in a list is named after its place', async () => {
    expect((await live('val boxes = mutableListOf<Rect>()\nrepeat(2) { boxes += Rect() }', 'a.kt')).at(-1)).toBe(
      'boxes[0] boxes[1]',
    );
  });

  test('that a function target built or returned is there at its end', async () => {
    expect(
      (await live('fun star(): Path { val box = RectF()\n return Path().apply { moveTo(1f, 1f) } }', 'a.kt')).at(-1),
    ).toBe('box result');
  });
});

test('output is split into lines, an unfinished one included', async () => {
  const { output } = await run(
    'System.out.print("a"); System.out.print("b\\r\\n\\nc"); System.out.println(); System.out.print("d");',
  );
  expect(output).toEqual(['ab', '', 'c', 'd']);
});
