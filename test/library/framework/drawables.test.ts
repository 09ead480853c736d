import { expect, test } from 'vitest';
import {
  BLUE,
  CLEAR,
  colorsOf,
  completeRun,
  GREEN,
  png,
  RED,
  runInApp,
  valueInView,
  viewWith,
  XMLNS,
} from '../../support/android-app';

const inputs = { size: '100x100', density: '1' };
const solid = (color: string) => `<shape><solid android:color="${color}"/></shape>`;
const fileOf = (xml: string) => xml.replace(/^<[\w-]+/, `$& ${XMLNS}`);

/** The colours near the top left corner, at the centre, and near the right edge. */
async function colorsDrawn(drawable: string, setUp = '', res = {}) {
  const text = viewWith(
    `override fun onDraw(canvas: Canvas) { ${drawable}.apply { setBounds(0, 0, 100, 100); ${setUp} }.draw(canvas) }`,
  );
  return colorsOf(await completeRun(text, { res, inputs }), [2, 2], [50, 50], [95, 50]);
}

const vector = (content: string) =>
  `<vector android:width="10dp" android:height="10dp" android:viewportWidth="10" android:viewportHeight="10">${content}</vector>`;
const LEFT_BAR = '<path android:fillColor="#F00" android:pathData="M0,0 h2 v10 h-2z"/>';

test.each([
  ['an oval', '<shape android:shape="oval"><solid android:color="#F00"/></shape>', '', [CLEAR, RED, RED]],
  [
    'corners',
    '<shape><solid android:color="#F00"/><corners android:topLeftRadius="40dp"/></shape>',
    '',
    [CLEAR, RED, RED],
  ],
  [
    'a stroke',
    '<shape><solid android:color="#F00"/><stroke android:width="8dp" android:color="#00F"/></shape>',
    '',
    [BLUE, RED, BLUE],
  ],
  [
    'a ring',
    '<shape android:shape="ring" android:innerRadius="40dp" android:thickness="9dp" android:useLevel="false"><solid android:color="#F00"/></shape>',
    '',
    [CLEAR, CLEAR, RED],
  ],
  ['a tint', solid('#F00'), 'setTint(Color.GREEN)', [GREEN, GREEN, GREEN]],
  ['an alpha', solid('#F00'), 'alpha = 0', [CLEAR, CLEAR, CLEAR]],
  [
    'layers',
    `<layer-list><item>${solid('#F00')}</item><item android:left="10dp" android:right="10dp">${solid('#00F')}</item></layer-list>`,
    '',
    [RED, BLUE, RED],
  ],
  [
    'a layer with gravity',
    `<layer-list><item android:gravity="right" android:width="10dp">${solid('#00F')}</item></layer-list>`,
    '',
    [CLEAR, CLEAR, BLUE],
  ],
  [
    'a ripple at rest',
    `<ripple android:color="#0F0"><item android:id="@android:id/mask">${solid('#F00')}</item></ripple>`,
    '',
    [CLEAR, CLEAR, CLEAR],
  ],
  [
    'a selector',
    `<selector><item android:state_pressed="true">${solid('#F00')}</item><item>${solid('#00F')}</item></selector>`,
    '',
    [BLUE, BLUE, BLUE],
  ],
  [
    'a pressed selector',
    `<selector><item android:state_pressed="true">${solid('#F00')}</item><item>${solid('#00F')}</item></selector>`,
    'state = intArrayOf(android.R.attr.state_pressed)',
    [RED, RED, RED],
  ],
  [
    'a level list',
    `<level-list><item android:maxLevel="1">${solid('#F00')}</item><item android:maxLevel="9">${solid('#00F')}</item></level-list>`,
    'level = 5',
    [BLUE, BLUE, BLUE],
  ],
  ['a clip', `<clip>${solid('#F00')}</clip>`, 'level = 6000', [RED, RED, CLEAR]],
  ['an inset', `<inset android:inset="10dp">${solid('#F00')}</inset>`, '', [CLEAR, RED, CLEAR]],
  ['a vector', vector(LEFT_BAR), '', [RED, CLEAR, CLEAR]],
  [
    'a turned group',
    vector(`<group android:rotation="180" android:pivotX="5" android:pivotY="5">${LEFT_BAR}</group>`),
    '',
    [CLEAR, CLEAR, RED],
  ],
  ['a tinted vector', vector(LEFT_BAR), 'setTint(Color.BLUE)', [BLUE, CLEAR, CLEAR]],
  [
    'a trimmed path',
    vector(
      '<path android:strokeColor="#F00" android:strokeWidth="2" android:trimPathStart="0.7" android:trimPathEnd="0.99" android:pathData="M0,5 h10"/>',
    ),
    '',
    [CLEAR, CLEAR, RED],
  ],
  [
    'a rotation about a pivot in pixels',
    `<rotate android:fromDegrees="180" android:pivotX="50" android:pivotY="50">${vector(LEFT_BAR)}</rotate>`,
    '',
    [CLEAR, CLEAR, RED],
  ],
  [
    'a scale with gravity',
    `<scale android:scaleWidth="100%" android:scaleGravity="right">${solid('#F00')}</scale>`,
    'level = 2000',
    [CLEAR, CLEAR, RED],
  ],
  [
    'a tint mode',
    '<shape android:tint="#00F" android:tintMode="add"><solid android:color="#F00"/></shape>',
    '',
    Array(3).fill('#FFFF00FF'),
  ],
  ['a rotation', `<rotate android:fromDegrees="180">${vector(LEFT_BAR)}</rotate>`, '', [CLEAR, CLEAR, RED]],
])('draws %s', async (_, xml, setUp, expected) => {
  expect(await colorsDrawn('context.getDrawable(R.drawable.a)!!', setUp, { 'drawable/a.xml': fileOf(xml) })).toEqual(
    expected,
  );
});

test.each([
  [0, [0, 50, 100, 50]],
  [90, [50, 100, 50, 0]],
  [270, [50, 0, 50, 100]],
  [-90, [50, 0, 50, 100]],
])('a gradient at %d° runs the right way', async (angle, [x0, y0, x1, y1]) => {
  const res = {
    'drawable/a.xml': fileOf(
      `<shape><gradient android:angle="${angle}" android:startColor="#F00" android:endColor="#00F"/></shape>`,
    ),
  };
  const trace = await completeRun(viewWith('init { setBackgroundResource(R.drawable.a) }'), { res, inputs });
  const [start, end] = await colorsOf(
    trace,
    [Math.min(x0, 99), Math.min(y0, 99)],
    [Math.min(x1, 99), Math.min(y1, 99)],
  );
  expect([start.slice(0, 4), end.slice(0, 4)]).toEqual(['#FFF', '#FF0']);
});

test.each([
  ['ColorDrawable(Color.RED)', [RED, RED, RED]],
  ['GradientDrawable().apply { shape = GradientDrawable.OVAL; setColor(Color.BLUE) }', [CLEAR, BLUE, BLUE]],
  ['ShapeDrawable(OvalShape()).apply { paint.color = Color.GREEN }', [CLEAR, GREEN, GREEN]],
  [
    'LayerDrawable(arrayOf(ColorDrawable(Color.RED), ColorDrawable(Color.BLUE))).apply { setLayerInset(1, 9, 9, 9, 9) }',
    [RED, BLUE, RED],
  ],
  [
    'BitmapDrawable(resources, ColorDrawable(Color.RED).toBitmap(8, 8)).apply { gravity = Gravity.CENTER }',
    [CLEAR, RED, CLEAR],
  ],
  ['ColorDrawable(Color.RED).also { it.constantState!!.newDrawable().setTint(Color.BLUE) }', [RED, RED, RED]],
])('draws %s', async (drawable, expected) => {
  expect(await colorsDrawn(drawable)).toEqual(expected);
});

test('a nine-patch stretches only its marked part', async () => {
  const [black, red, blue] = [0xff000000, 0xffff0000, 0xff0000ff].map((color) => color | 0);
  const image = png(17, 17, (x, y) => {
    if (x === 0 || y === 0) return x + y === 8 ? black : 0;
    return x === 16 || y === 16 ? 0 : Math.max(Math.abs(x - 8), Math.abs(y - 8)) < 2 ? blue : red;
  });
  expect(await colorsDrawn('context.getDrawable(R.drawable.a)!!', '', { 'drawable/a.9.png': image })).toEqual([
    RED,
    BLUE,
    RED,
  ]);
});

test('a vector has its size in dp', async () => {
  expect(
    await valueInView('context.getDrawable(R.drawable.a)!!.intrinsicWidth', {
      res: { 'drawable/a.xml': fileOf(vector('')) },
    }),
  ).toBe('30');
});

test('a kind of drawable that is not supported makes the run partial', async () => {
  const trace = await runInApp(viewWith('init { setBackgroundResource(R.drawable.a) }'), {
    res: { 'drawable/a.xml': '<transition/>' },
  });
  expect(trace.status).toBe('partial');
  expect(trace.diagnostics[0].message).toContain('<transition> is not supported');
});

test.each([
  ['listOf(Color.RED, 0, 0x11000000).map { ColorDrawable(it).opacity }', '[-1, -2, -3]'],
  ['BitmapDrawable(resources, createBitmap(30, 30)).intrinsicWidth', '30'],
  ['BitmapDrawable(createBitmap(30, 30)).intrinsicWidth', '10'],
  ['BitmapDrawable(resources, createBitmap(30, 30).apply { density = 160 }).intrinsicWidth', '90'],
  [
    'Outline().also { GradientDrawable().apply { cornerRadius = 4f; setBounds(0, 0, 20, 20) }.getOutline(it) }.radius',
    '4.0',
  ],
  ['ColorDrawable().also { LayerDrawable(arrayOf(it)).level = 7 }.level', '7'],
])('%s is %s', async (expression, expected) => {
  expect(await valueInView(expression)).toBe(expected);
});
