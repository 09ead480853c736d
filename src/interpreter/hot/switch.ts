import type { CaseSketch, SwitchSketch } from '../sketch';
import { EnumConstant, UNIT } from '../values';
import { Label } from './assembler';
import { inverted, testValue } from './conditions';
import type { Context } from './context';
import { valueOf } from './expressions';
import { joined, run } from './flow';
import { Op } from './instruction';
import type { Join } from './join';
import { Kind, type Register } from './register';

/** Java's `switch`, on an int or an enum. */
export function switchOn(context: Context, { subject: code, cases, end, promotion }: SwitchSketch): Register {
  const { assembler } = context;
  const subject = valueOf(context, code);
  if (subject.sample === null) assembler.miss();
  const starts = cases.map(() => new Label());
  const pastAll = new Label();
  const translate = (join: Join): void => {
    context.joins.set(end, join);
    assembler.branch(() => {
      cases.forEach((one, index) => enterIfMatching(context, subject, one, starts[index]));
      assembler.jump(starts[cases.findIndex(({ isDefault }) => isDefault)] ?? pastAll);
    });
    cases.forEach(({ body, fallsThrough }, index) =>
      assembler.branch(() => {
        assembler.land(starts[index]);
        run(context, body);
        assembler.jump((fallsThrough ? starts.at(index + 1) : undefined) ?? pastAll);
      }),
    );
    assembler.land(pastAll);
    join.arrive(assembler.constant(UNIT));
  };
  return joined(context, end.keyword === 'yield' ? 'kept' : 'ignored', translate, promotion?.());
}

function enterIfMatching(context: Context, subject: Register, { labels, matches }: CaseSketch, start: Label): void {
  const { assembler, machine, frame } = context;
  if (machine.hostOf(subject.sample) instanceof EnumConstant) {
    const isMatch = assembler.call([subject], ([value]) => matches(frame, value));
    return inverted(context, start, (fails) => testValue(context, isMatch, fails));
  }
  for (const label of labels) {
    const value = valueOf(context, label);
    if (subject.kind !== Kind.Int || value.kind !== Kind.Int) assembler.miss();
    inverted(context, start, (fails) => assembler.unless(Op.IfEqual, subject, value, fails));
  }
}
