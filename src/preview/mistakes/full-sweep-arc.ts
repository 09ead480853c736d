import { roundedText } from '../../trace/snapshot-text';
import { numberArgument, replacing } from './call-reading';
import type { Check } from './check';

/** A Path arc of 360° or more that does not safely give the whole oval. */
export const fullSweepArc: Check = ({ report }) => ({
  see({ step, call }) {
    if (step.member !== 'arcTo' && step.member !== 'addArc') return;
    const start = numberArgument(call, /^startAngle/);
    const sweep = numberArgument(call, /^sweepAngle/);
    if (!start || !sweep || !Number.isFinite(sweep.value) || Math.abs(sweep.value) < 360) return;
    if (step.member === 'addArc' && start.value % 90 === 0) return;

    const left = sweep.value % 360;
    const outcome = left === 0 ? 'can leave only a point' : `is only ${roundedText(left)}°`;
    const rule =
      step.member === 'addArc'
        ? `\`addArc\` gives a whole oval only from a multiple of 90°, and this one starts at ${roundedText(start.value)}°. Otherwise it takes`
        : '`arcTo` takes';
    const { expression } = sweep;
    const isLiteral = step.arguments.some(({ name, literal }) => name.startsWith('sweepAngle') && literal);
    const almostWhole = sweep.value < 0 ? '-359.99f' : '359.99f';
    report.add({
      code: 'full-sweep-arc',
      severity: 'warning',
      site: call.site,
      message: `${rule} its sweep modulo 360, so ${roundedText(sweep.value)}° ${outcome}. Use \`addOval\` for the whole oval, or sweep at most 359.99°.`,
      fix:
        expression && isLiteral
          ? { title: `Sweep ${almostWhole}`, edits: [replacing(call.site, expression, almostWhole)] }
          : undefined,
    });
  },
});
