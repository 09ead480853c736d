import { expect, test } from 'vitest';
import { completeRun, valueInView, values, viewWith } from '../../support/android-app';

const DATE_FORMAT = 'android.text.format.DateFormat';

test.each([
  [`${DATE_FORMAT}.getBestDateTimePattern(Locale.US, "yyyyMMMM")`, 'MMMM yyyy'],
  [`${DATE_FORMAT}.getBestDateTimePattern(Locale.US, "EMMMd")`, 'EEE, MMM d'],
  [`${DATE_FORMAT}.getBestDateTimePattern(Locale.US, "Hm")`, 'HH:mm'],
  [`${DATE_FORMAT}.format("kk:mm", java.sql.Timestamp.valueOf("2020-02-03 00:05:06"))`, '00:05'],
  ['java.sql.Timestamp.valueOf("2020-2-3 04:05:06.25")', '2020-02-03 04:05:06.25'],
  ['StringBuilder("a").also { java.util.Formatter(it, Locale.US).format("%02d", 7) }', 'a07'],
  ['PasswordTransformationMethod.getInstance().getTransformation("abc", this)', '•••'],
  ['SpannableStringBuilder("a").append("b")', 'ab'],
  ['EditorInfo.TYPE_MASK_CLASS', '15'],
  ['DateUtils.isToday(System.currentTimeMillis()) to DateUtils.isToday(0L)', '(true, false)'],
  ['resources.configuration.locales[0]', 'en_US'],
])('%s is %s', async (expression, expected) => {
  expect(await valueInView(expression)).toBe(expected);
});

test("a TextView shows its transformation's text", async () => {
  const text = viewWith(
    `init { text = "a"; transformationMethod = TransformationMethod { source, _ -> "$source\\n$source" } }
    override fun onDraw(canvas: Canvas) { println(lineCount) }`,
    'TextView',
  );
  expect((await completeRun(text)).output.at(-1)).toBe('2');
});

test('a TextView hears of its first text', async () => {
  const text = viewWith(
    'override fun onTextChanged(text: CharSequence?, start: Int, before: Int, after: Int) { println(text) }\n override fun onDraw(canvas: Canvas) {}',
    'TextView',
  );
  expect((await completeRun(text)).output).toEqual(['Sample text']);
});

test('getString gives the number of an enum attribute', async () => {
  const res = {
    'values/attrs.xml': values(
      '<declare-styleable name="S"><attr name="side"><enum name="top" value="2"/></attr></declare-styleable>',
    ),
  };
  const expression = 'context.obtainStyledAttributes(attrs, R.styleable.S).getString(R.styleable.S_side)';
  expect(await valueInView(expression, { res, inputs: { side: 'top' } })).toBe('2');
});
