import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadingOnDemand } from '../../src/render/on-demand';
import { boxAround, overlaps, pairsOf } from '../../src/render/overlay/boxes';
import { toCanvas, zoomed } from '../../src/render/overlay/camera';
import { exportPixels, exportSvg } from '../../src/render/overlay/export';
import { frameOf } from '../../src/render/overlay/extent';
import { placeLabels } from '../../src/render/overlay/labels';
import { blendMatrices } from '../../src/render/overlay/matrix-blend';
import { LIGHT_THEME } from '../../src/render/overlay/palette';
import { buildScene, visibleFigures } from '../../src/render/overlay/scene';
import { commandsOf } from '../../src/render/path-commands';
import { colorAt } from '../../src/render/pixels';
import { IDENTITY, mapPoint } from '../../src/render/transform';
import { run } from '../support/run';

/** Shows 0 to 1000 each way, so that screen and canvas coordinates are the same. */
const VIEW = { width: 1000, height: 1000, camera: { x: 500, y: 500, scale: 1 } };
const SEEDED = { seed: 1, numRuns: 100 };

async function sceneOf(text: string, step?: number) {
  const { above } = buildScene(await run(text), { step }, VIEW, {}, LIGHT_THEME);
  const paths = (role: string) =>
    above.flatMap((mark) => (mark.kind === 'path' && mark.role === role ? [mark.path] : []));
  return {
    paths,
    boxes: (role: string) =>
      paths(role).map((path) => boxAround([...commandsOf(path)].flatMap(({ coordinates }) => pairsOf(coordinates)))),
    labels: above.flatMap((mark) => (mark.kind === 'text' && mark.role === 'label' ? [mark.text] : [])),
  };
}

test('geometry drawn under a transform appears there, also while it is being built', async () => {
  const text = 'RectF box = new RectF(0, 0, 10, 20); canvas.translate(300, 100); canvas.drawRect(box, new Paint());';
  expect((await sceneOf(text)).boxes('figure')).toEqual([[300, 100, 310, 120]]);
  expect((await sceneOf(text, 0)).boxes('figure')).toEqual([[300, 100, 310, 120]]);
});

test("a region's outline leaves out the lines between its rectangles", async () => {
  const scene = await sceneOf('Region l = new Region(100, 100, 300, 200); l.op(100, 200, 200, 300, Region.Op.UNION);');
  const lines = [...commandsOf(scene.paths('figure')[0])].flatMap(({ coordinates }) => coordinates).join(' ');
  expect(lines).toContain('200 200 300 200');
  expect(lines).not.toContain('100 200 300 200');
  expect([...commandsOf(scene.paths('rectangles')[0])]).toHaveLength(10);
});

test.each([
  ['float[] p = {100, 100}; m.mapPoints(p);', [107, 100, 393, 100]],
  ['float[] from = {100, 100}; float[] to = new float[2]; m.mapPoints(to, from);', [107, 100, 393, 100]],
  ['RectF r = new RectF(50, 50, 150, 150); m.mapRect(r);', [100, 100, 400, 100]],
])('%s leaves an arrow from the old place to the new', async (code, line) => {
  const [arrow] = (await sceneOf(`Matrix m = new Matrix(); m.setTranslate(300, 0); ${code}`)).paths('arrow');
  expect([...commandsOf(arrow)].slice(0, 2).flatMap(({ coordinates }) => coordinates)).toEqual(line);
});

test('a matrix is an F before and after', async () => {
  const scene = await sceneOf('Matrix m = new Matrix(); m.setTranslate(200, 200); m.postScale(2, 1);', 2);
  expect([scene.boxes('before'), scene.boxes('figure')]).toEqual([
    [[225, 212.5, 281.25, 287.5]],
    [[450, 212.5, 562.5, 287.5]],
  ]);
  expect(scene.labels).toEqual(['m', 'm before']);
});

test('a probe shows its point and its answer', async () => {
  const scene = await sceneOf('Rect r = new Rect(100, 100, 200, 200); r.contains(200, 150);', 1);
  expect(scene.labels).toContain('contains: false (200, 150)');
});

test('geometry that is out of scope at the end still shows, rather than nothing', async () => {
  const scene = await sceneOf('{ Rect inner = new Rect(100, 100, 200, 200); }\nPaint paint = new Paint();');
  expect(scene.labels).toEqual(['inner']);
});

test('a variable keeps its colour when another is declared above it', async () => {
  const colorsOf = async (text: string) => visibleFigures(await run(text), undefined, {}).map(({ color }) => color);
  const [alone] = await colorsOf('Rect box = new Rect(0, 0, 5, 5);');
  const [other, again] = await colorsOf('Rect other = new Rect(1, 1, 2, 2); Rect box = new Rect(0, 0, 5, 5);');
  expect(again).toBe(alone);
  expect(other).not.toBe(alone);
});

test('a very long path is outlined whole, up to the step', async () => {
  const text =
    'Path p = new Path(); p.moveTo(0, 0); for (int i = 1; i <= 4000; i++) p.lineTo(i / 5f, i % 2 * 100); p.close();';
  const whole = await sceneOf(text);
  expect(boxAround(whole.boxes('figure').flatMap((box) => pairsOf(box!)))).toEqual([0, 0, 800, 100]);
  expect([...commandsOf(whole.paths('figure').at(-1)!)].at(-1)!.coordinates).toEqual([0, 0]);
  expect((await sceneOf(text, 2501)).boxes('figure').at(-1)![2]).toBe(500);
});

test.each([
  ['Rect small = new Rect(10, 10, 30, 20);', [0, 0, 30, 20]],
  ['Rect far = new Rect(500, 500, 520, 520);', [500, 500, 520, 520]],
  ['canvas.drawColor(Color.RED);', [0, 0, 1080, 1920]],
  ['Rect r = new Rect(0, 0, 50, 50); Rect all = new Rect(0, 0, Integer.MAX_VALUE, 9);', [0, 0, 50, 50]],
  ['Paint paint = new Paint();', undefined],
])('%s is fitted to %j', async (text, frame) => {
  expect(frameOf(await run(text), false)).toEqual(frame);
});

test('NaN and infinite coordinates never reach an export', async () => {
  const trace = await run(`RectF fine = new RectF(0, 0, 9, 9);
    RectF wide = new RectF(0, 0, Float.POSITIVE_INFINITY, 5);
    Path lost = new Path(); lost.lineTo(Float.NaN, 1); lost.quadTo(1, 2, 3, 4);
    Matrix flat = new Matrix(); flat.setScale(0, Float.NaN); flat.mapPoints(new float[] {1, 2});
    canvas.scale(0, 0); canvas.drawRect(wide, new Paint());`);
  for (const step of [undefined, ...trace.steps.keys()]) {
    const svg = await loadingOnDemand(() => exportSvg([trace], { step }));
    expect(svg).not.toMatch(/="[^"]*(NaN|Infinity)/);
    expect(svg).toContain('>fine<');
  }
});

test('a drawing with no geometry, at a chosen size, is exported pixel for pixel', async () => {
  const trace = await run('canvas.drawRect(10, 10, 20, 20, new Paint());', { inputs: { size: '64x48' } });
  const pixels = await loadingOnDemand(() => exportPixels([trace]));
  expect([pixels.width, pixels.height]).toEqual([64, 48]);
  expect([9, 10, 19, 20].map((x) => colorAt(pixels, x, 15) >>> 0)).toEqual([
    0xffffffff, 0xff000000, 0xff000000, 0xffffffff,
  ]);
});

test('halfway through a turn about a pivot, the pivot has not moved and nothing has shrunk', () => {
  const quarterTurn = [0, -1, 200, 1, 0, 0, 0, 0, 1];
  const half = blendMatrices(IDENTITY, quarterTurn, 0.5);
  expect(mapPoint(half, 100, 100)).toEqual([expect.closeTo(100), expect.closeTo(100)]);
  expect(mapPoint(half, 200, 100)).toEqual([expect.closeTo(170.71), expect.closeTo(170.71)]);
});

test('a glide starts and ends on its two matrices', () => {
  const matrix = fc
    .array(fc.integer({ min: -5, max: 5 }), { minLength: 6, maxLength: 6 })
    .map((values) => [...values, 0, 0, 1]);
  const property = fc.property(matrix, matrix, (from, to) => {
    expect(blendMatrices(from, to, 0)).toEqual(from.map((value) => expect.closeTo(value)));
    expect(blendMatrices(from, to, 1)).toEqual(to.map((value) => expect.closeTo(value)));
  });
  fc.assert(property, SEEDED);
});

const point = fc.tuple(fc.integer({ min: 0, max: 300 }), fc.integer({ min: 0, max: 300 }));

test('placed labels never overlap', () => {
  const label = fc.record({
    text: fc.string({ minLength: 1 }),
    color: fc.constant('#000000'),
    outline: fc.array(point, { minLength: 1, maxLength: 4 }),
    style: fc.constantFrom('name', 'note'),
    rank: fc.nat(3),
  });
  const property = fc.property(fc.array(label, { minLength: 10, maxLength: 40 }), (labels) => {
    const boxes = placeLabels(labels, [0, 0, 300, 300]).map(({ box }) => box);
    expect(boxes.length).toBeGreaterThan(2);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
  });
  fc.assert(property, SEEDED);
});

test('zooming leaves the point under the pointer where it is', () => {
  const property = fc.property(point, fc.integer({ min: 1, max: 100 }), (about, tenths) => {
    const after = toCanvas({ ...VIEW, camera: zoomed(VIEW, tenths / 10, about) }, about);
    expect(after).toEqual(about.map((value) => expect.closeTo(value)));
  });
  fc.assert(property, SEEDED);
});
