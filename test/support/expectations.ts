/** One `// expect: TEXT` or `// expect near: TEXT` marker. */
export interface Expectation {
  readonly text: string;
  readonly near: boolean;
  readonly line: number;
}

const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/g;

export function readExpectations(source: string): Expectation[] {
  return source.split(/\r\n?|\n/).flatMap((text, index) => {
    const marker = /\/\/ expect( near)?: ?(.*)$/.exec(text);
    return marker ? [{ text: marker[2], near: marker[1] !== undefined, line: index + 1 }] : [];
  });
}

/** One sentence for each way in which `output` differs from the markers in `source`. Empty when all is well. */
export function compareOutput(source: string, output: readonly string[]): string[] {
  const expectations = readExpectations(source);
  const differences = expectations.flatMap((expectation, index) => {
    const actual = output.at(index);
    if (actual !== undefined && meets(expectation, actual)) return [];
    const printed = actual === undefined ? 'nothing' : `«${actual}»`;
    return [`line ${expectation.line}: expected «${expectation.text}» but got ${printed}`];
  });
  return [...differences, ...output.slice(expectations.length).map((extra) => `unexpected output «${extra}»`)];
}

export function meets(expectation: Expectation, actual: string): boolean {
  if (!expectation.near) return expectation.text === actual;
  if (expectation.text.replace(NUMBER, '#') !== actual.replace(NUMBER, '#')) return false;
  const actualNumbers = numbersIn(actual);
  return numbersIn(expectation.text).every((expected, index) => isNear(expected, actualNumbers[index]));
}

function numbersIn(text: string): number[] {
  return (text.match(NUMBER) ?? []).map(Number);
}

function isNear(expected: number, actual: number): boolean {
  const size = Math.abs(expected);
  return Math.abs(expected - actual) <= size * 1e-4 + (size < 0.01 ? 1e-6 : 1e-3);
}
