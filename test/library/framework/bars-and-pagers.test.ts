import { describe, expect, test } from 'vitest';
import { BLUE, colorsOf, completeRun, GREEN, RED, valueInView, viewWith, XMLNS } from '../../support/android-app';

const inputs = { size: '100x20', density: '1' };
const DRAWS = 'override fun onDraw(canvas: Canvas) { super.onDraw(canvas) }';

describe('a ProgressBar', () => {
  test.each([
    ['progress = 150', '0 100 100'],
    ['progress = 80; max = 50', '0 50 50'],
    ['min = 20', '20 20 100'],
    ['max = -5', '0 0 0'],
    ['progress = 10; incrementProgressBy(5)', '0 15 100'],
    ['progress = 10; isIndeterminate = true', '0 0 100'],
    ['isIndeterminate = true; progress = 10; isIndeterminate = false', '0 0 100'],
  ])('after %s has the minimum, progress and maximum %s', async (calls, expected) => {
    expect(await valueInView(`SeekBar(context).run { ${calls}; "$min $progress $max" }`)).toBe(expected);
  });

  test('tells its listener of each change', async () => {
    const listener = `object : SeekBar.OnSeekBarChangeListener {
      override fun onProgressChanged(bar: SeekBar, value: Int, fromUser: Boolean) { println("$value $fromUser") } }`;
    const calls = `setOnSeekBarChangeListener(${listener}); progress = 7; progress = 7; max = 5`;
    expect((await completeRun(viewWith(`init { SeekBar(context).apply { ${calls} } }`))).output).toEqual([
      '7 false',
      '5 false',
    ]);
  });

  test('gives each layer of its drawable its own progress', async () => {
    const layer = (id, color) =>
      `<item android:id="@android:id/${id}"><clip><shape><solid android:color="${color}"/></shape></clip></item>`;
    const bar = `<layer-list ${XMLNS}><item android:id="@android:id/background"><color android:color="#00F"/></item>
      ${layer('secondaryProgress', '#0F0')}${layer('progress', '#F00')}</layer-list>`;
    const members = `init { progressDrawable = context.getDrawable(R.drawable.bar); progress = 30; secondaryProgress = 60 }\n${DRAWS}`;
    const trace = await completeRun(viewWith(members, 'ProgressBar'), { res: { 'drawable/bar.xml': bar }, inputs });
    expect(await colorsOf(trace, [29, 9], [31, 9], [59, 9], [61, 9])).toEqual([RED, GREEN, GREEN, BLUE]);
  });

  test('is shown at 60% unless another progress is chosen', async () => {
    const text = viewWith('override fun onDraw(canvas: Canvas) { println(progress) }', 'ProgressBar');
    expect((await completeRun(text)).output).toEqual(['60']);
    expect((await completeRun(text, { inputs: { progress: '0' } })).output).toEqual(['0']);
  });

  test("says that it leaves out the platform's spinner", async () => {
    const trace = await completeRun(viewWith(`init { isIndeterminate = true }\n${DRAWS}`, 'ProgressBar'));
    expect([trace.diagnostics.map(({ code }) => code), trace.drawing.commands]).toEqual([['approximated'], []]);
  });
});

test.each([
  ['ViewPager', 'addOnPageChangeListener', 'ViewPager.SimpleOnPageChangeListener'],
  ['ViewPager2', 'registerOnPageChangeCallback', 'ViewPager2.OnPageChangeCallback'],
])('a %s tells an indicator of its page, which is one of those that it has', async (pager, register, base) => {
  const text = viewWith(`private var pager: ${pager}? = null
    private var page = -1
    fun setViewPager(given: ${pager}) {
      pager = given
      given.${register}(object : ${base}() { override fun onPageSelected(position: Int) { page = position } })
      given.currentItem = 99
    }
    override fun onDraw(canvas: Canvas) { println("$page \${pager?.currentItem}") }`);
  expect((await completeRun(text)).output.at(-1)).toBe('4 4');
});
