import { loadingOnDemand } from '../../render/on-demand';
import { colorLiteralsIn } from '../color-literals';
import type { Question, Runs } from '../runs';
import type { Hover } from './content';
import { colorSection } from './paint-sections';
import { stepHover } from './step-hover';
import { hoverSubjectAt } from './subject';
import { valueHover } from './value-hover';

/** Code that the likeliest few runs do not reach is rarely worth a longer wait. */
const MOST_RUNS = 4;

/** The value at an offset, from the first run that reaches it. */
export async function hoverAt(
  runs: Runs,
  question: Question & { readonly offset: number },
): Promise<Hover | undefined> {
  const { file, offset } = question;
  const source = runs.sourceAt(file);
  const subject = hoverSubjectAt(source, offset);
  if (!subject) {
    const literal = colorLiteralsIn(source).find(({ start, end }) => start <= offset && offset < end);
    if (!literal) return undefined;
    const { start, end, argb } = literal;
    return { span: { start, end }, title: source.text.slice(start, end), sections: [colorSection(argb)] };
  }

  for (const choice of runs.candidatesFor(question, subject.span).slice(0, MOST_RUNS)) {
    const trace = subject.step && (await runs.trace(choice));
    const hover =
      (trace && (await loadingOnDemand(() => stepHover(trace, file, subject, choice.step)))) ??
      (await valueHover(runs, choice, source, subject));
    if (hover) return hover;
  }
  return undefined;
}
