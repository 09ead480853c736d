import { expect, test } from 'vitest';
import { diagnosticsOf, run } from '../support/run';

async function outcome(text: string) {
  const { status, diagnostics } = await run(text);
  return [status, ...diagnostics.map(({ code, location }) => `${location.line} ${code}`)];
}

test.each([
  ['a branch', 'if (n > 0) new Rect();'],
  ['a graphics call', 'new Rect().offset(n, 0);'],
  ['output', 'System.out.println("n is " + n);'],
])('an unknown that reaches %s is shown there and where it began', async (_, use) => {
  expect(await outcome(`int n = Sensor.read() * 2;\n${use}`)).toEqual([
    'partial',
    '1 unknown-value',
    '2 unknown-value',
  ]);
});

test('the message at the use names the origin and its line', async () => {
  expect(diagnosticsOf(await run('int n = Sensor.read();\n\nif (n > 0) {}'))[1]).toMatch(/`Sensor.*\(line 1\)/);
});

test.each([
  ['an analytics call', 'Analytics.track("opened", 3);'],
  ['a value that nothing uses', 'int n = Sensor.read() + 1;'],
  ['a listener', 'Bus.get().register(event -> System.out.println(event));'],
])('%s makes no noise, and is listed as skipped', async (_, text) => {
  const trace = await run(`${text} new Rect();`);
  expect([trace.status, trace.diagnostics, trace.skipped.length]).toEqual(['complete', [], 1]);
});

test.each([
  ['is given the canvas', 'Artist.paint(canvas);'],
  ['is given a block that draws', 'Artist.later(() -> canvas.drawColor(-1));'],
])('a skipped call that %s could draw', async (_, text) => {
  expect(await outcome(text)).toEqual(['partial', '1 skipped-drawing']);
});

test('an object that went to skipped code is in doubt once it is used', async () => {
  const text = 'Path p = new Path();\nFigures.addStar(p);\n';
  expect(await outcome(text)).toEqual(['complete']);
  expect(await outcome(`${text}p.close();`)).toEqual(['partial', '2 unknown-value', '3 unknown-value']);
});

test.each(['new Path().addStar(5);', 'new ArrayList<String>().shuffleWell();'])(
  '«%s» is reported as unsupported',
  async (text) => {
    expect(await outcome(text)).toEqual(['partial', '1 unsupported-call']);
  },
);

test('an unknown in a loop is reported once', async () => {
  expect(await outcome('for (int i = 0; i < 50; i++) if (Sensor.read() > i) {}')).toEqual([
    'partial',
    '1 unknown-value',
  ]);
});

test('a near miss gets the right spelling as a fix', async () => {
  const text = 'Rect box = new Rect();\nbox.Offset(1, 1);';
  const [{ location, text: spelling }] = (await run(text)).diagnostics[0].fix!.edits;
  expect((await run(text.slice(0, location.start) + spelling + text.slice(location.end))).steps[1].member).toBe(
    'offset',
  );
});

test('unknown values stay out of the Problems list', async () => {
  expect((await run('if (Sensor.isOn()) {}')).diagnostics.map(({ certain }) => certain)).toEqual([false]);
});

test('an unknown that was to change a View makes its run partial', async () => {
  const view = (call: string) => `class V extends View { V(Context c) { super(c); ${call}; } }`;
  expect(await outcome(view('setPadding(Theme.gap(), 0, 0, 0)'))).toEqual(['partial', '1 unknown-value']);
  expect(await outcome(view('setOnClickListener(Clicks.shared())'))).toEqual(['complete']);
});

test('a loop over an unknown collection is a guess', async () => {
  expect(await outcome('Store.items().forEach(item -> System.out.println(item));')).toEqual([
    'partial',
    '1 unknown-value',
  ]);
});
