/** What ended a run, or one statement of it, as a status and a diagnostic. */
import type { Interpreter } from '../../interpreter/interpreter';
import { InvalidCode } from '../../interpreter/signals';
import type { Site } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { LimitExceeded } from '../../jvm/limits';
import { knownErrorOf } from '../mistakes/known-errors';
import type { Report } from './report';
import { reportInvalidCode } from './syntax-problems';

const LONGEST_EXCEPTION_TEXT = 1000;

/** The limits of JavaScript itself, by the words of the RangeError that each throws. */
const HOST_LIMITS: readonly (readonly [RegExp, LimitExceeded['code'], string])[] = [
  [/call stack/i, 'call-depth-limit', 'The calls nest too deeply here.'],
  [/allocation failed|out of memory/i, 'memory-limit', 'The run reached its memory limit of 1 GB here.'],
  [
    /invalid (string|array|typed array) length|maximum size/i,
    'size-limit',
    'A string or collection grew too large here.',
  ],
];

/** Gives the error's stack if it is a fault of our own. `fallback` is the place to mark when the error has none. */
export function reportEnding(
  error: unknown,
  interpreter: Interpreter,
  report: Report,
  fallback: Site,
): string | undefined {
  const site = siteOfError(error, interpreter) ?? fallback;
  const limit = limitOf(error);
  if (limit) {
    report.worsenTo('stopped');
    report.add({ code: limit.code, severity: 'error', site, message: limit.message });
  } else if (error instanceof JvmException) {
    reportException(error, site, interpreter, report);
  } else if (error instanceof InvalidCode) {
    reportInvalidCode(error, report);
  } else {
    report.worsenTo('threw');
    const message = `DrawLens failed here. That is a fault of DrawLens, not of this code: ${String(error)}`;
    report.add({ code: 'internal-error', severity: 'error', uncertain: true, site, message });
    return (error instanceof Error ? error.stack : undefined) ?? String(error);
  }
  return undefined;
}

export function reportException(exception: JvmException, site: Site, interpreter: Interpreter, report: Report): void {
  const text = describe(exception, interpreter);
  const known = knownErrorOf(exception);
  // After an unknown value the run may have taken a way that a device would not.
  const uncertain = report.status === 'partial';
  report.worsenTo('threw');
  if (known) return report.add({ code: known.code, severity: 'error', site, message: `${text}. ${known.wayOut}` });
  const code = /Assertion(Failed)?Error|ComparisonFailure/.test(exception.javaClass) ? 'assertion-failed' : 'exception';
  report.add({ code, severity: 'error', site, message: text, uncertain });
}

export function siteOfError(error: unknown, interpreter: Interpreter): Site | undefined {
  const site = typeof error === 'object' && error !== null ? interpreter.siteOf(error) : undefined;
  return site?.source.path ? site : undefined;
}

function limitOf(error: unknown): LimitExceeded | undefined {
  if (error instanceof LimitExceeded) return error;
  const match = error instanceof RangeError && HOST_LIMITS.find(([words]) => words.test(error.message));
  return match ? new LimitExceeded(match[1], match[2]) : undefined;
}

/** Runs no user code: an overridden toString could itself throw or loop. */
function describe(exception: JvmException, interpreter: Interpreter): string {
  const textOf = (each: JvmException): string => {
    const type = interpreter.classOf(each);
    const name = type.origin ? type.binaryName : each.javaClass;
    return each.detail === null ? name : `${name}: ${each.detail.slice(0, LONGEST_EXCEPTION_TEXT)}`;
  };
  const cause = exception.causedBy && exception.detail === null ? `, caused by ${textOf(exception.causedBy)}` : '';
  return textOf(exception) + cause;
}
