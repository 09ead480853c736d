import { describe, expect, test } from 'vitest';
import { completeRun, png, runInApp, valueInView, values, viewWith, XMLNS } from '../../support/android-app';
import { diagnosticsOf, run } from '../../support/run';

const res = {
  'values/all.xml': values(`
    <color name="ink">#123</color> <color name="alias">@color/ink</color> <color name="paper">@android:color/white</color>
    <dimen name="gap">2.5dp</dimen> <dimen name="hair">0.1dp</dimen> <item name="ratio" type="dimen" format="float">1.5</item>
    <integer name="count">7</integer> <bool name="on">true</bool> <fraction name="half">50%</fraction>
    <string name="title">  It\\'s   "a  b"\\n&amp; </string> <string name="score">%1$s: %2$d</string> <string name="a.b">dotted</string>
    <string-array name="days"><item>Mon</item><item>@string/a.b</item></string-array>
    <integer-array name="steps"><item>1</item><item>@integer/count</item></integer-array>
    <array name="inks"><item>@color/ink</item><item>#F00</item></array>
    <plurals name="pins"><item quantity="one">%d pin</item><item quantity="other">%d pins</item></plurals>`),
  'values-night/colors.xml': values('<color name="ink">#FFF</color>'),
  'values-v99/all.xml': values('<integer name="count">99</integer>'),
  'values-v21/all.xml': values('<bool name="on">false</bool>'),
  'values-fr/all.xml': values('<string name="a.b">pointé</string>'),
  'color/state.xml': `<selector ${XMLNS}><item android:state_pressed="true" android:color="#F00"/><item android:color="#00F" android:alpha="0.5"/></selector>`,
  'drawable-xhdpi/photo.png': png(20, 10, () => -1),
  'drawable-mdpi/photo.png': png(11, 5, () => -1),
  'drawable-nodpi/plain.png': png(20, 10, () => -1),
};

const hex = (expression: string) => `Integer.toHexString(${expression})`;

test.each([
  [hex('context.getColor(R.color.ink)'), 'ff112233'],
  [hex('ContextCompat.getColor(context, R.color.alias)'), 'ff112233'],
  [hex('resources.getColor(R.color.paper, null)'), 'ffffffff'],
  [hex('context.getColor(android.R.color.holo_red_dark)'), 'ffcc0000'],
  [hex('context.getColor(R.color.state)'), '800000ff'],
  [
    hex('context.getColorStateList(R.color.state).getColorForState(intArrayOf(android.R.attr.state_pressed), 0)'),
    'ffff0000',
  ],
  [hex('resources.obtainTypedArray(R.array.inks).getColor(1, 0)'), 'ffff0000'],
  ['resources.getDimension(R.dimen.gap)', '7.5'],
  ['resources.getDimensionPixelSize(R.dimen.gap)', '8'],
  ['resources.getDimensionPixelOffset(R.dimen.gap)', '7'],
  ['resources.getDimensionPixelSize(R.dimen.hair)', '1'],
  ['ResourcesCompat.getFloat(resources, R.dimen.ratio)', '1.5'],
  ['resources.getInteger(R.integer.count)', '7'],
  ['resources.getBoolean(R.bool.on)', 'false'],
  ['resources.getFraction(R.fraction.half, 8, 1)', '4.0'],
  ['context.getString(R.string.title)', "It's a  b\n&"],
  ['context.getString(R.string.score, "Ann", 3)', 'Ann: 3'],
  ['resources.getStringArray(R.array.days).toList()', '[Mon, dotted]'],
  ['resources.getIntArray(R.array.steps).toList()', '[1, 7]'],
  ['resources.getQuantityString(R.plurals.pins, 2, 2)', '2 pins'],
  ['resources.getIdentifier("ink", "color", context.packageName) == R.color.ink', 'true'],
  ['resources.getIdentifier("nothing", "color", context.packageName)', '0'],
  ['Resources.getSystem().displayMetrics.densityDpi', '480'],
  ['TypedValue.applyDimension(TypedValue.COMPLEX_UNIT_SP, 14f, resources.displayMetrics)', '42.0'],
  ['TypedValue().also { resources.getValue(R.dimen.gap, it, true) }.getDimension(resources.displayMetrics)', '7.5'],
  [
    'Bitmap.createBitmap(4, 2, Bitmap.Config.ARGB_8888).apply { density = 160 }.run { "${getScaledWidth(resources.displayMetrics)} ${getScaledHeight(resources.displayMetrics)}" }',
    '12 6',
  ],
  ['BitmapFactory.decodeResource(resources, R.drawable.photo).width', '30'],
  ['BitmapFactory.decodeResource(resources, R.drawable.plain).width', '20'],
  [
    'BitmapFactory.decodeResource(resources, R.drawable.photo, BitmapFactory.Options().apply { inScaled = false; inSampleSize = 2 }).width',
    '10',
  ],
  [
    'BitmapFactory.Options().apply { inJustDecodeBounds = true; BitmapFactory.decodeResource(resources, R.drawable.photo, this) }.outWidth',
    '20',
  ],
  ['resources.getIdentifier("color/ink", null, null) == R.color.ink', 'true'],
  [
    hex(
      'context.getColor(TypedValue().also { context.theme.resolveAttribute(R.attr.colorPrimary, it, true) }.resourceId)',
    ),
    'ff6750a4',
  ],
  [
    'BitmapFactory.decodeResource(resources, R.drawable.plain, BitmapFactory.Options().apply { inPreferredConfig = Bitmap.Config.HARDWARE }).config',
    'HARDWARE',
  ],
  ['BuildConfig.DEBUG', 'false'],
  ['Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU && Build.VERSION_CODES.LOLLIPOP == 21', 'true'],
])('%s is %s', async (expression, expected) => {
  expect(await valueInView(expression, { res })).toBe(expected);
});

test('night mode takes the night variant, through a reference too', async () => {
  expect(await valueInView(hex('context.getColor(R.color.alias)'), { res, inputs: { night: 'true' } })).toBe(
    'ffffffff',
  );
});

test('the density picks the image', async () => {
  expect(
    await valueInView('BitmapFactory.decodeResource(resources, R.drawable.photo).width', {
      res,
      inputs: { density: '1' },
    }),
  ).toBe('11');
});

test('another module supplies what the own one lacks, and is listed as read', async () => {
  const other = 'lib/src/main/res/values/all.xml';
  const files = { [other]: values('<integer name="count">1</integer><integer name="far">2</integer>') };
  const trace = await completeRun(
    viewWith('init { println(listOf(R.integer.count, com.lib.R.integer.far).map(resources::getInteger)) }'),
    { res, files },
  );
  expect(trace.output).toEqual(['[7, 2]']);
  expect(trace.files).toContain(other);
});

test('an asset is found, and a path that leaves the assets is not', async () => {
  const files = { 'app/src/main/assets/a.png': png(7, 7, () => -1), 'app/src/main/b.png': png(9, 9, () => -1) };
  const widthOf = (name: string) =>
    valueInView(`BitmapFactory.decodeStream(context.assets.open("${name}")).width`, { files });
  expect([await widthOf('a.png'), await widthOf('../b.png')]).toEqual(['7', '400']);
});

describe('themes and styles', () => {
  const options = {
    files: {
      'app/src/main/AndroidManifest.xml': `<manifest ${XMLNS}><application android:theme="@style/App.Blue"/></manifest>`,
    },
    res: {
      'values/styles.xml': values(`
        <declare-styleable name="Dial"><attr name="a" format="integer"/><attr name="b_c" format="integer"/><attr name="d" format="integer"/></declare-styleable>
        <style name="App" parent="Theme.AppCompat"><item name="d">4</item><item name="dialStyle">@style/Fancy</item></style>
        <style name="App.Blue"><item name="colorPrimary">#00F</item></style>
        <style name="Plain"><item name="a">1</item><item name="b_c">2</item></style>
        <style name="Fancy" parent="@style/Plain"><item name="b_c">3</item></style>`),
    },
  };
  const read = (defaults: string) =>
    `context.obtainStyledAttributes(attrs, R.styleable.Dial, ${defaults}).use { t -> listOf(R.styleable.Dial_a, R.styleable.Dial_b_c, R.styleable.Dial_d).map { t.getInt(it, 0) } }`;

  test.each([
    [read('0, 0'), '[0, 0, 4]'],
    [read('0, R.style.Plain'), '[1, 2, 4]'],
    [read('R.attr.dialStyle, R.style.Plain'), '[1, 3, 4]'],
    [hex('TypedValue().also { context.theme.resolveAttribute(R.attr.colorPrimary, it, true) }.data'), 'ff0000ff'],
    ['context.theme.resolveAttribute(R.attr.unset, TypedValue(), true)', 'false'],
    ['ContextThemeWrapper(context, R.style.Plain).obtainStyledAttributes(R.styleable.Dial).indexCount', '3'],
  ])('%s is %s', async (expression, expected) => {
    expect(await valueInView(expression, options)).toBe(expected);
  });
});

describe('faulty resources', () => {
  const problemsOf = async (statement: string, faulty: Record<string, string>) =>
    diagnosticsOf(await runInApp(viewWith(`init { ${statement} }`), { res: faulty })).filter(
      (line) => !line.includes('missing-resource'),
    );

  test('broken XML names its file and line', async () => {
    const broken = { 'values/colors.xml': '<resources>\n<color name="ink">#123</colour>\n</resources>' };
    expect(await problemsOf('context.getColor(R.color.ink)', broken)).toEqual([
      expect.stringMatching(
        /^3: warning: app\/src\/main\/res\/values\/colors.xml is not well-formed XML at line 2: .*\[broken-resource]$/,
      ),
    ]);
  });

  test.each([
    [
      'values',
      'context.getColor(R.color.a)',
      { 'values/a.xml': values('<color name="a">@color/b</color><color name="b">@color/a</color>') },
    ],
    [
      'styles',
      'context.setTheme(R.style.A)',
      { 'values/a.xml': values('<style name="A" parent="B"/><style name="B" parent="A"/>') },
    ],
    [
      'drawables',
      'context.getDrawable(R.drawable.a)',
      { 'drawable/a.xml': `<layer-list ${XMLNS}><item android:drawable="@drawable/a"/></layer-list>` },
    ],
    [
      'selectors',
      'context.getColor(R.color.a)',
      { 'color/a.xml': `<selector ${XMLNS}><item android:color="@color/a"/></selector>` },
    ],
    [
      'layouts',
      'View.inflate(context, R.layout.a, null)',
      { 'layout/a.xml': '<FrameLayout><include layout="@layout/a"/></FrameLayout>' },
    ],
  ])('a circle of %s is reported', async (_, statement, faulty) => {
    expect(await problemsOf(statement, faulty)).toContainEqual(
      expect.stringMatching(/in a circle: .* → .*\[resource-cycle]$/),
    );
  });

  test('a circle is not also said to be missing', async () => {
    const res = { 'values/a.xml': values('<color name="a">@color/a</color>') };
    const { diagnostics } = await runInApp(viewWith('init { context.getColor(R.color.a) }'), { res });
    expect(diagnostics.map(({ code }) => code)).toEqual(['resource-cycle']);
  });

  test.each([
    [
      'context.getDrawable(R.drawable.a)',
      { 'drawable/a.xml': `<shape ${XMLNS} android:shape="constructor"/>` },
      'none of rectangle, oval',
    ],
    [
      'resources.getStringArray(R.array.a)',
      { 'values/a.xml': values('<array name="a"><item>@array/a</item></array>') },
      '@array/a of an array is no string',
    ],
  ])('a value of the wrong kind in %s is reported', async (statement, faulty, message) => {
    expect(await problemsOf(statement, faulty)).toEqual([expect.stringContaining(message)]);
  });

  test('XML nested past the limit is reported', async () => {
    const deep = { 'drawable/a.xml': '<inset>'.repeat(20_000) + '</inset>'.repeat(20_000) };
    expect(await problemsOf('context.getDrawable(R.drawable.a)', deep)).toEqual([
      expect.stringContaining('nest more than 500 deep'),
    ]);
  });

  test('a file that is no image is reported', async () => {
    expect(
      await problemsOf('BitmapFactory.decodeResource(resources, R.drawable.a)', { 'drawable/a.png': 'text' }),
    ).toEqual([expect.stringContaining('a.png is not a PNG, JPEG, WebP or GIF image')]);
  });

  test('an image that is cut off is reported', async () => {
    const cut = { 'drawable/a.png': png(9, 9, () => -1).slice(0, -20) };
    expect(await problemsOf('context.getDrawable(R.drawable.a)', cut)).toEqual([
      expect.stringContaining('a.png is cut off'),
    ]);
  });

  test('an image with spoiled data is reported', async () => {
    const spoiled = { 'drawable/a.png': Uint8Array.from(png(9, 9, () => -1)).fill(0, -24, -20) };
    expect(await problemsOf('context.getDrawable(R.drawable.a)', spoiled)).toEqual([
      expect.stringContaining('a.png is corrupt'),
    ]);
  });

  test('an image past the limit stops the run, however small it is decoded', async () => {
    const huge = png(1, 1, () => -1);
    for (const side of [16, 20]) new DataView(huge.buffer, huge.byteOffset).setInt32(side, 20_000);
    const decode =
      'BitmapFactory.decodeResource(resources, R.drawable.a, BitmapFactory.Options().apply { inSampleSize = 64 })';
    expect(await problemsOf(decode, { 'drawable/a.png': huge })).toEqual([
      expect.stringMatching(/^3: error: An image file of 20000 × 20000 .*\[size-limit]$/),
    ]);
  });

  test('a missing colour is noted, and becomes an input', async () => {
    const trace = await completeRun(viewWith(`init { println(${hex('context.getColor(R.color.gone)')}) }`), {
      inputs: { 'R.color.gone': '#F00' },
    });
    expect(trace.output).toEqual(['ffff0000']);
    expect(trace.diagnostics.map(({ code }) => code)).toEqual(['missing-resource']);
  });

  test('a missing array is unknown', async () => {
    expect((await runInApp(viewWith('init { println(resources.getStringArray(R.array.gone).size) }'))).status).toBe(
      'partial',
    );
  });

  test('the id 0 throws, as on a device', async () => {
    expect(await valueInView('try { context.getColor(0) } catch (e: Resources.NotFoundException) { e.message }')).toBe(
      'Resource ID #0x0',
    );
  });

  test('names of JavaScript’s own are only names', async () => {
    const odd = {
      'values/a.xml': values('<integer name="__proto__">1</integer><integer name="constructor">2</integer>'),
    };
    expect(
      await valueInView('resources.getInteger(R.integer.__proto__) + resources.getInteger(R.integer.constructor)', {
        res: odd,
      }),
    ).toBe('3');
  });
});

test('a package with a capital in its name has an R', async () => {
  const trace = await run(`package com.Fancy\n${viewWith('init { println(resources.getInteger(R.integer.n)) }')}`, {
    path: 'app/src/main/java/com/Fancy/Sample.kt',
    files: { 'settings.gradle': '', 'app/src/main/res/values/a.xml': values('<integer name="n">7</integer>') },
  });
  expect(trace.output).toEqual(['7']);
});

test("the Activity's window fills the screen", async () => {
  expect(await valueInView('(context as Activity).window.decorView.width')).toBe('1080');
});
