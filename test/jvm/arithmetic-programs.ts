import fc from 'fast-check';

/** Variables of every numeric type, with values at the edges as well as everyday ones. */
const JAVA_VALUES: Record<string, string[]> = {
  byte: ['-128', '7', '127'],
  short: ['-32768', '300', '32767'],
  char: ["'a'", '0', '65535'],
  int: ['0', '-1', '3', '33', '16777217', '-2147483648', '2147483647', '123456789'],
  long: ['0L', '-5L', '65L', '4294967296L', '9007199254740993L', '9223372036854775807L', 'Long.MIN_VALUE'],
  float: ['0.1f', '-0.0f', '2.5f', '-7.75f', '1e10f', '3.4e38f', '1.4e-45f', 'Float.NaN'],
  double: ['0.1', '0.0', '-2.5', '1e19', '3.0000000001', '1e-7', 'Double.NEGATIVE_INFINITY'],
};
const INTEGRAL = ['byte', 'short', 'char', 'int', 'long'];

interface Term {
  readonly code: string;
  readonly type: string;
}

interface Dialect {
  readonly types: readonly string[];
  declare(type: string, name: string, value: string): string;
  convert(term: Term, type: string): string;
  /** Nothing where the language does not allow that operator on those types. */
  combine(operator: string, left: Term, right: Term): string | undefined;
  /** Prints the term, or `thrown` for a division by zero, after perhaps folding it into a variable. */
  report(term: Term, other: Term, operator: string): string;
  program(declarations: string, reports: string): string;
}

const isIntegral = (term: Term) => INTEGRAL.includes(term.type);
const isShift = (operator: string) => /^[<>]{2}/.test(operator);
const isArithmetic = (operator: string) => '+-*/%'.includes(operator);
const capitalized = (type: string) => type[0].toUpperCase() + type.slice(1);

export const JAVA: Dialect = {
  types: Object.keys(JAVA_VALUES),
  declare: (type, name, value) => `static ${type} ${name} = ${value};`,
  convert: ({ code }, type) => `((${type}) ${code})`,
  combine: (operator, left, right) =>
    isArithmetic(operator) || (isIntegral(left) && isIntegral(right))
      ? `(${left.code} ${operator} ${right.code})`
      : undefined,
  report(term, other, operator) {
    const allowed = JAVA.combine(operator, other, term) ? operator : '+';
    const values = `+t + " " + ${term.code} * 1 + " " + (t < ${term.code}) + " " + (t == t ? t : ${term.code}) * 1`;
    const body = `${other.type} t = ${other.code}; t ${allowed}= ${term.code}; System.out.println(${values});`;
    return `try { ${body} } catch (ArithmeticException e) { System.out.println("thrown"); }`;
  },
  program: (declarations, reports) =>
    `class Main {\n${declarations}\npublic static void main(String[] args) {\n${reports}\n}\n}`,
};

const KOTLIN_WORDS: Record<string, string> = {
  '<<': 'shl',
  '>>': 'shr',
  '>>>': 'ushr',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
};

export const KOTLIN: Dialect = {
  types: JAVA.types.filter((type) => type !== 'char'),
  declare: (type, name, value) => `var ${name}: ${capitalized(type)} = ${value}`,
  convert: ({ code, type: from }, type) =>
    `${code}${!INTEGRAL.includes(from) && (type === 'byte' || type === 'short') ? '.toInt()' : ''}.to${capitalized(type)}()`,
  combine(operator, left, right) {
    if (isArithmetic(operator)) return `(${left.code} ${operator} ${right.code})`;
    if (left.type !== 'int' && left.type !== 'long') return undefined;
    return `(${left.code} ${KOTLIN_WORDS[operator]} ${KOTLIN.convert(right, isShift(operator) ? 'int' : left.type)})`;
  },
  report: (term, other) =>
    `try { val t = ${term.code}; println("$t \${t < ${other.code}}") } catch (e: ArithmeticException) { println("thrown") }`,
  program: (declarations, reports) => `${declarations}\nfun main() {\n${reports}\n}`,
};

function promoted(...terms: Term[]): string {
  return ['double', 'float', 'long'].find((type) => terms.some((term) => term.type === type)) ?? 'int';
}

export interface ArithmeticProgram {
  readonly text: string;
  /** The statement that prints each line. */
  readonly reports: readonly string[];
}

function variablesOf(dialect: Dialect) {
  return dialect.types.flatMap((type) =>
    JAVA_VALUES[type].map((value, index) => ({ code: `${type[0]}${index}`, type, value })),
  );
}

export function declarationsOf(dialect: Dialect): string {
  return variablesOf(dialect)
    .map(({ type, code, value }) => dialect.declare(type, code, value))
    .join('\n');
}

export function arithmeticProgram(dialect: Dialect, seed: number, reportCount: number): ArithmeticProgram {
  const reports = randomCases(dialect, seed, reportCount).map((parts) => dialect.report(...parts));
  return { text: dialect.program(declarationsOf(dialect), reports.join('\n')), reports };
}

/** Each is an expression over the declared variables, one more variable, and an operator. */
export function randomCases(dialect: Dialect, seed: number, count: number): [Term, Term, string][] {
  const variable = fc.constantFrom<Term>(...variablesOf(dialect));
  const operator = fc.constantFrom('+', '-', '*', '/', '%', '<<', '>>', '>>>', '&', '|', '^');
  const term = (depth: number): fc.Arbitrary<Term> => {
    if (depth === 0) return variable;
    const inner = term(depth - 1);
    const binary = fc.tuple(operator, inner, inner).map(([symbol, left, right]) => {
      const code = dialect.combine(symbol, left, right);
      if (!code) return { code: `(${left.code} * ${right.code})`, type: promoted(left, right) };
      return { code, type: isShift(symbol) ? promoted(left) : resultType(dialect, symbol, left, right) };
    });
    const conversion = fc
      .tuple(inner, fc.constantFrom(...dialect.types))
      .map(([operand, type]) => ({ code: dialect.convert(operand, type), type }));
    const negation = inner.map((operand) => ({ code: `(-${operand.code})`, type: promoted(operand) }));
    return fc.oneof({ arbitrary: binary, weight: 4 }, { arbitrary: conversion, weight: 2 }, negation, variable);
  };
  return fc.sample(fc.tuple(term(3), variable, operator), { seed, numRuns: count, unbiased: true });
}

/** Kotlin's `and`, `or` and `xor` keep the type of their left side, to which the right one was converted. */
function resultType(dialect: Dialect, operator: string, left: Term, right: Term): string {
  return dialect === KOTLIN && !isArithmetic(operator) ? left.type : promoted(left, right);
}
