import { describe, expect, test } from 'vitest';
import { run } from '../../support/run';

type Dialect = (statement: string) => { text: string; path: string };

const IMPORTS = 'import static org.junit.Assert.*; import static com.google.common.truth.Truth.*;';
const junit4: Dialect = (statement) => ({
  path: 'Check.java',
  text: `${IMPORTS} class Check { @org.junit.Test public void check() { ${statement}; } }`,
});
const junit3: Dialect = (statement) => ({
  path: 'Check.java',
  text: `class Check extends junit.framework.TestCase { public void testIt() { ${statement}; } }`,
});
const kotlinTest: Dialect = (statement) => ({
  path: 'Check.kt',
  text: `import kotlin.test.*\nclass Check { @Test fun check() { ${statement} } }`,
});

async function outcome(dialect: Dialect, statement: string) {
  const { text, path } = dialect(statement);
  const { status, diagnostics } = await run(text, { path });
  return { status, messages: diagnostics.map(({ message }) => message).join('\n') };
}

/** `$` in the statement stands for a value that passes, then one that fails, then an unknown one. */
function check(dialect: Dialect, cases: [statement: string, passing: string, failing: string, message: string][]) {
  test.each(cases)('%s', async (statement, passing, failing, message) => {
    const outcomeWith = (value: string) => outcome(dialect, statement.replace('$', value));
    expect(await outcomeWith(passing)).toMatchObject({ status: 'complete' });
    expect(await outcomeWith(failing)).toEqual({ status: 'threw', messages: expect.stringContaining(message) });
    expect(await outcomeWith('com.elsewhere.Missing.value()')).toMatchObject({ status: 'partial' });
  });
}

describe('JUnit 4', () =>
  check(junit4, [
    ['assertTrue("why", $)', 'true', 'false', 'why'],
    ['assertFalse($)', 'false', 'true', 'AssertionError'],
    ['assertEquals(1L, $)', '1', '2', 'expected:<1> but was:<2>'],
    ['assertEquals("size", $, 2)', '2', '3', 'size expected:<3> but was:<2>'],
    ['assertEquals($, 1f, 0.1f)', '1.05f', 'Float.NaN', 'expected:<NaN> but was:<1.0>'],
    ['assertEquals("why", 1, 1.5, $)', '0.5', '0.4', 'why expected:<1> but was:<1.5>'],
    ['assertEquals(new Rect(), $)', 'new Rect()', 'new RectF()', 'but was:<RectF('],
    ['assertEquals("1", $)', '"1"', '1', 'but was: java.lang.Integer<1>'],
    ['assertNotEquals(1, $)', '2', '1', 'Values should be different'],
    ['assertNull($)', 'null', '1', 'expected null, but was:<1>'],
    ['assertNotNull($)', '1', 'null', 'AssertionError'],
    ['assertSame(Insets.NONE, $)', 'Insets.of(null)', 'Insets.of(1, 0, 0, 0)', 'expected same'],
    ['assertNotSame(Insets.NONE, $)', 'null', 'Insets.NONE', 'expected not same'],
    ['assertArrayEquals(new float[] {1, 2}, new float[] {1, $}, 0.1f)', '2.05f', '3', 'at element [1]'],
    ['assertArrayEquals(new int[1], $)', 'new int[1]', 'new int[2]', 'array lengths differed'],
    ['assertEquals(java.util.List.of(1), java.util.Arrays.asList($))', '1', '2', 'but was:<[2]>'],
    [
      'assertThrows($, () -> new Path().approximate(-1))',
      'RuntimeException.class',
      'Error.class',
      'unexpected exception',
    ],
    ['assertThrows(RuntimeException.class, $)', '() -> new Camera().restore()', '() -> {}', 'nothing was thrown'],
  ]));

describe('JUnit 3', () =>
  check(junit3, [
    ['assertEquals(2, $)', '2', '3', 'AssertionFailedError: expected:<2> but was:<3>'],
    ['if ($) fail("no")', 'false', 'true', 'no'],
  ]));

describe('kotlin.test', () =>
  check(kotlinTest, [
    ['assertEquals(1, $, "why")', '1', '2', 'why. Expected <1>, actual <2>.'],
    ['assertEquals(1f, $, absoluteTolerance = 0.5f)', '1.5f', '2f', 'with absolute tolerance <0.5>'],
    ['assertNotEquals(1, $)', '2', '1', 'Illegal value: <1>.'],
    ['assertTrue { $ }', 'true', 'false', 'Expected value to be true.'],
    ['assertFalse($, "why")', 'false', 'true', 'why'],
    ['assertNotNull($)', '1', 'null', 'not null'],
    ['assertContentEquals(intArrayOf(1), intArrayOf($))', '1', '2', 'Expected <[1]>, actual <[2]>.'],
    ['assertContains(listOf(1), $)', '1', '2', 'to contain <2>'],
  ]));

test.each([
  ['IllegalStateException', 'complete'],
  ['Error', 'threw'],
  ['com.elsewhere.Missing', 'partial'],
])('assertFailsWith<%s> on an IllegalStateException', async (type, status) => {
  expect(await outcome(kotlinTest, `assertFailsWith<${type}> { error("x") }`)).toMatchObject({ status });
});

describe('Truth', () =>
  check(junit4, [
    ['assertThat($).isEqualTo(1)', '1f', '2', 'expected: 1\nbut was: 2'],
    ['assertThat(new int[] {1}).isEqualTo($)', 'new int[] {1}', 'new int[] {2}', 'expected: [2]'],
    ['assertThat($).isTrue()', 'true', 'false', 'expected to be true'],
    ['assertThat(2f).isGreaterThan($)', '1', '2', 'expected to be greater than: 2'],
    ['assertThat(1f).isWithin($).of(1.5f)', '0.5f', '0.25f', 'tolerance: 0.25'],
    ['assertThat(1f).isNotWithin(0.1f).of($)', '2f', '1f', 'compared with: 1.0'],
    ['assertThat(java.util.List.of(1, 2)).containsExactly(2, $)', '1', '2', 'expected to contain exactly: 2, 2'],
    ['assertThat(java.util.List.of(1, 2, 3)).containsAtLeast(2, $).inOrder()', '3', '1', 'expected in this order'],
    ['assertThat(new float[] {1}).usingTolerance(0.1).containsExactly(new float[] {$})', '1.05f', '2', 'exactly: 2.0'],
    ['assertThat($).isEmpty()', '""', 'java.util.Map.of(1, 2)', 'expected to be empty'],
    ['assertThat(new Error("ab")).hasMessageThat().startsWith($)', '"a"', '"b"', 'expected to start with: b'],
    ['assertWithMessage("row %s", 3).that($).isNull()', 'null', '1', 'row 3\nexpected null'],
  ]));

test('a matcher that is not supported does not let a test pass', async () => {
  expect(await outcome(junit4, 'assertThat(java.util.List.of(2, 1)).isInStrictOrder()')).toMatchObject({
    status: 'partial',
  });
});

test('a failed assumption ends a test without failing it', async () => {
  expect(await outcome(junit4, 'org.junit.Assume.assumeTrue(false); fail()')).toMatchObject({ status: 'complete' });
  expect(await outcome(junit4, 'org.junit.Assume.assumeTrue(true); fail()')).toMatchObject({ status: 'threw' });
});

test('a Robolectric test is told the API level of the run', async () => {
  const statement = 'assertEquals(35, org.robolectric.RuntimeEnvironment.getApiLevel())';
  expect(await outcome(junit4, statement)).toMatchObject({ status: 'complete' });
});
