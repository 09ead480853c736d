/**
 * A lost remainder changes a drawing materially. An int carries no mark of where it came from, so a suspect division
 * is followed by running the target again with its quotient rounded the other way. The arguments that change are the
 * ones that it reaches, through whatever variables and functions, and the size of the change tells what was lost.
 */
import type { Site } from '../../interpreter/values';
import type { Snapshot } from '../../trace/snapshot';
import { roundedText } from '../../trace/snapshot-text';
import type { Fix, Step } from '../../trace/trace';
import type { Report } from '../diagnostics/report';
import { locationOf, quoted, siteIn, textAt } from '../locations';
import { operandSource, replacing } from './call-reading';
import { contextOf, type DivisionContext } from './division-context';
import { Divisions, fractionOf, MOST_LOSSES_OF_ONE_SITE, quotientOf, type Loss } from './divisions';

export interface Trials {
  /** How many runs there is time for. */
  readonly affordable: number;
  stepsWith(divisions: Divisions): readonly Step[];
}

interface Effect {
  readonly loss: Loss;
  readonly step: Step;
  readonly parameter: string;
  readonly actual: number;
  readonly meant: number;
  readonly isFloat: boolean;
  /** In units of the least error that would be noticed. */
  readonly size: number;
}

const MOST_TRIALS = 6;

const LEAST_SHARE_LOST = 0.005;

export function checkDivisions(divisions: Divisions, steps: readonly Step[], report: Report, trials: Trials): void {
  if (steps.length === 0) return;
  const suspects = [...divisions.lossesBySite]
    .filter(
      ([site, losses]) =>
        shareLost(losses) >= LEAST_SHARE_LOST && !isStaircase(losses) && report.wants('integer-division', site),
    )
    .sort(([, a], [, b]) => shareLost(b) - shareLost(a));
  let trialsLeft = Math.min(MOST_TRIALS, trials.affordable);
  for (const [site, losses] of suspects) {
    const context = contextOf(site);
    if (!context || context.isWholeOnPurpose || (isHalfPixel(losses) && !context.isScaledUp)) continue;
    if (trialsLeft-- <= 0) return;
    const nudged = trials.stepsWith(new Divisions(site));
    const takesSameWay =
      nudged.length === steps.length &&
      steps.every((step, index) => step.location.start === nudged[index].location.start);
    const effect = takesSameWay ? largestEffect(steps, nudged, losses) : undefined;
    // A whole turn more changes no sine, and a sweep of 0 may not be drawn at all.
    const isHidden = !takesSameWay || context.isNearTrigonometry;
    const isLostFraction =
      losses.every((loss) => quotientOf(loss) === 0) && (context.isScaledUp || context.becomesFloat);
    if (effect || (isHidden && isLostFraction)) warn(site, context, effect?.loss ?? losses[0], effect, report);
  }
}

function shareLost(losses: readonly Loss[]): number {
  return Math.max(...losses.map((loss) => fractionOf(loss) / Math.abs(loss.dividend / loss.divisor)));
}

function isHalfPixel(losses: readonly Loss[]): boolean {
  return losses.every((loss) => loss.divisor === 2 && quotientOf(loss) !== 0);
}

/** A counter over a fixed number that gives 0, 0, 1, 1, 2… is a row index. */
function isStaircase(losses: readonly Loss[]): boolean {
  const isCounting = losses.every(({ dividend, divisor }, index) => {
    const previous = losses[Math.max(index - 1, 0)];
    return divisor === previous.divisor && Math.abs(dividend - previous.dividend) <= 2;
  });
  return isCounting && new Set(losses.map(quotientOf)).size > 1;
}

function largestEffect(steps: readonly Step[], nudged: readonly Step[], losses: readonly Loss[]): Effect | undefined {
  const end = losses.length === MOST_LOSSES_OF_ONE_SITE ? losses[losses.length - 1].nextStep + 1 : steps.length;
  let largest: Effect | undefined;
  let latest = 0;
  for (let index = losses[0].nextStep; index < Math.min(end, steps.length); index++) {
    while (latest + 1 < losses.length && losses[latest + 1].nextStep <= index) latest++;
    const step = steps[index];
    if (!step.isDraw && step.form !== 'constructor' && !step.receiver?.after && !/rgb$/.test(step.member)) continue;
    step.arguments.forEach(({ name, before }, position) => {
      const others = numbersIn(nudged[index].arguments[position]?.before);
      numbersIn(before).forEach((actual, part) => {
        const meant = actual + ((others[part] ?? actual) - actual) * fractionOf(losses[latest]);
        const size = Math.abs(meant - actual) / noticeableError(name, step, meant);
        const isFloat = before.kind !== 'number' || before.type !== 'int';
        if (size >= (largest?.size ?? 1))
          largest = { loss: losses[latest], step, parameter: name, actual, meant, isFloat, size };
      });
    });
  }
  return largest;
}

function numbersIn(snapshot: Snapshot | undefined): readonly number[] {
  if (snapshot?.kind === 'number') return [snapshot.value];
  return snapshot?.kind === 'points' ? snapshot.coordinates : snapshot?.kind === 'rect' ? snapshot.bounds : [];
}

function noticeableError(parameter: string, { member }: Step, value: number): number {
  if (/degrees|angle|^deg$/i.test(parameter)) return 2;
  if (/^(s[xy]|k[xy]|scale[XY]?)$/.test(parameter)) return Math.max(0.02, Math.abs(value) * 0.03);
  if (/alpha/i.test(parameter + member) || /rgb$/i.test(member)) return Math.abs(value) <= 1 ? 0.03 : 8;
  return Math.max(4, Math.abs(value) * 0.015);
}

function warn(near: Site, context: DivisionContext, loss: Loss, effect: Effect | undefined, report: Report): void {
  const site = siteIn(near.source, context.division);
  const values = `${loss.dividend} / ${loss.divisor}`;
  const subject =
    textAt(site).replace(/\s+/g, '') === values.replaceAll(' ', '')
      ? `\`${values}\``
      : `${quoted(site)} is ${values}, which`;
  const consequence = effect ? effectText(effect, site) : `in place of ${roundedText(loss.dividend / loss.divisor, 3)}`;
  const canBeFloat = !context.mustStayInt && (context.becomesFloat || (effect?.isFloat ?? false));
  report.add({
    code: 'integer-division',
    severity: 'warning',
    site,
    message: `${subject} is ${quotientOf(loss)} in integer division, ${consequence}. Make one side a float.`,
    fix: canBeFloat ? floatDivision(site, context) : undefined,
  });
}

function effectText({ step, parameter, actual, meant }: Effect, site: Site): string {
  const callee = step.form === 'constructor' ? step.className : step.member;
  const place = step.location.line === locationOf(site).line ? '' : ` on line ${step.location.line}`;
  const wanted = roundedText(meant, Math.abs(meant) < 10 ? 2 : 0);
  return `so \`${callee}\`${place} gets ${roundedText(actual)} for \`${parameter}\` in place of about ${wanted}`;
}

function floatDivision(site: Site, { division: { left, right } }: DivisionContext): Fix {
  const title = 'Divide as floats';
  const literal = [right, left].find((side) => /^\d+$/.test(textAt(siteIn(site.source, side))));
  if (literal) return { title, edits: [replacing(site, literal, `${textAt(siteIn(site.source, literal))}f`)] };
  const divisor = operandSource(site, right);
  const text = site.source.language === 'java' ? `(float) ${divisor}` : `${divisor}.toFloat()`;
  return { title, edits: [replacing(site, right, text)] };
}
