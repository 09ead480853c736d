import type { InvalidCode } from '../../interpreter/signals';
import type { Node, SourceFile, Span, SyntaxProblem } from '../../syntax/tree';
import type { FoundTarget } from '../found-target';
import { siteIn } from '../locations';
import { looseStatementsIn } from '../targets/candidates';
import { outlineOf } from '../targets/outline';
import type { Report } from './report';

export function errorsIn(source: SourceFile): SyntaxProblem[] {
  return source.problems.filter(({ code }) => code !== 'mended');
}

export function reportProblems(source: SourceFile, report: Report): void {
  for (const problem of source.problems) reportProblem(problem, source, report);
}

/** Whether a syntax error lies in the target or in a function of its file that it calls. */
export function isBroken(target: FoundTarget, source: SourceFile): boolean {
  const errors = errorsIn(source);
  if (errors.length === 0) return false;
  if (errors.some(({ code }) => code === 'file-too-large')) return true;
  const outline = outlineOf(source);
  const roots: Node[] = target.kind === 'snippet' ? looseStatementsIn(outline) : [target.declaration];
  const used = [...roots, ...outline.reachedFrom(roots)];
  const isLoose = (error: Span): boolean => !source.body.some((statement) => touches(statement, error));
  return errors.some(
    (error) => used.some((node) => touches(node, error)) || (target.kind === 'snippet' && isLoose(error)),
  );
}

/** The parser's own message is the better one, where it has one for that place. */
export function reportInvalidCode({ site, message }: InvalidCode, report: Report): void {
  report.worsenTo('invalid');
  const problem = errorsIn(site.source).find((error) => touches(site, error));
  if (problem) reportProblem(problem, site.source, report);
  else report.add({ code: 'invalid-code', severity: 'error', site, message });
}

function reportProblem(problem: SyntaxProblem, source: SourceFile, report: Report): void {
  const { code, message } = problem;
  const isNote = code === 'mended';
  report.add({ code, message, severity: isNote ? 'info' : 'error', uncertain: isNote, site: siteIn(source, problem) });
}

function touches(span: Span, problem: Span): boolean {
  return span.start <= problem.start && problem.start <= span.end;
}
