import type { SourceFile } from '../../syntax/tree';
import type { Input, InputValues } from '../../trace/input';
import type { FoundTarget } from '../found-target';
import { siteIn } from '../locations';
import type { PreviewRequest } from '../request';
import type { Stage } from '../target-runner';
import { DEVICE_INPUT_NAMES } from './device-inputs';
import { ALL_VALUES, loosePreviewComments, previewCommentsAbove, type PreviewComment } from './preview-comments';

/** One set of inputs to run a target with. */
export interface Variant {
  readonly label?: string;
  readonly values: InputValues;
  readonly comment?: PreviewComment;
}

/** One for each `@preview` comment of the target, or a single one if it has none. */
export function variantsOf(source: SourceFile, target: FoundTarget, request: PreviewRequest): Variant[] {
  const chosen =
    request.allValuesOf === undefined ? request.inputs : { ...request.inputs, [request.allValuesOf]: ALL_VALUES };
  const comments = commentsOf(source, target).slice(0, request.allValuesOf === undefined ? Infinity : 1);
  if (comments.length === 0) return [{ values: chosen ?? {} }];
  return comments.map((comment) => ({
    label: comment.label || undefined,
    values: { ...comment.values, ...chosen },
    comment,
  }));
}

/** Where an input has the value `*`, a variant for each of its choices. `inputsWith` makes a trial run to learn them. */
export async function spreadOverValues(
  variant: Variant,
  inputsWith: (trial: Variant) => Promise<readonly Input[]>,
): Promise<Variant[]> {
  const entries = Object.entries(variant.values);
  const name = entries.find(([, value]) => value === ALL_VALUES)?.[0];
  if (name === undefined) return [variant];
  const others = Object.fromEntries(entries.filter(([each]) => each !== name));
  const control = (await inputsWith({ values: others })).find((input) => input.name === name)?.control;
  const choices = control?.kind === 'choice' ? control.options : control?.kind === 'switch' ? ['false', 'true'] : [];
  if (choices.length === 0) return [variant];
  return choices.map((choice) => {
    const label = control?.kind === 'choice' ? choice : `${name}=${choice}`;
    return { ...variant, label, values: { ...others, [name]: choice } };
  });
}

/** Call it after the run, when its inputs are known. */
export function reportVariantProblems({ comment }: Variant, stage: Stage): void {
  if (!comment) return;
  const site = siteIn(stage.source, comment);
  const offered = stage.inputs.list().map(({ name }) => name);
  const unused = Object.keys(comment.values).filter(
    (name) => ![...offered, ...DEVICE_INPUT_NAMES, 'name'].includes(name),
  );
  if (comment.strayWords.length > 0) {
    stage.note(
      'bad-input',
      'warning',
      site,
      `\`${comment.strayWords[0]}\` is not of the form name=value, so it was left out.`,
    );
  }
  if (unused.length > 0) {
    stage.note(
      'unused-input',
      'warning',
      site,
      `This target has no input \`${unused[0]}\`. It has: ${offered.join(', ')}.`,
    );
  }
}

function commentsOf(source: SourceFile, target: FoundTarget): PreviewComment[] {
  if (target.kind === 'snippet') return loosePreviewComments(source);
  const own = previewCommentsAbove(source, target.declaration);
  if (own.length > 0) return own;
  if (target.declaration.kind === 'class')
    return target.declaration.members.flatMap((member) =>
      member.kind === 'function' && /^(onDraw|draw)$/.test(member.name) ? previewCommentsAbove(source, member) : [],
    );
  const owner = target.owners.at(-1);
  return owner ? previewCommentsAbove(source, owner) : loosePreviewComments(source);
}
