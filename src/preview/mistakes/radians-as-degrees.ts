import { Double, Float, type Site } from '../../interpreter/values';
import type { Expression } from '../../syntax/tree';
import { roundedText } from '../../trace/snapshot-text';
import type { Fix } from '../../trace/trace';
import { lineName, quoted, siteIn, textAt } from '../locations';
import { operandSource, replacing } from './call-reading';
import type { Check } from './check';

const IN_DEGREES = /^(deg|degrees|startAngle|sweepAngle)$|Degrees$/;
/** Past two turns, a number that came from π is more likely a length, such as a circumference. */
const MOST_RADIANS = 4 * Math.PI + 0.01;

/** A value that comes from π, atan2 or toRadians is used as degrees. */
export const radiansAsDegrees: Check = ({ report }) => ({
  see({ step, call }) {
    for (let index = 0; index < call.arguments.length; index++) {
      const angle = call.arguments[index];
      if (!(angle instanceof Float || angle instanceof Double) || !angle.radians) continue;
      const { site, signature, expressions } = call;
      const isPlausible = angle.value !== 0 && Math.abs(angle.value) <= MOST_RADIANS;
      if (!isPlausible || !IN_DEGREES.test(signature.parameters[index]?.name ?? '')) continue;
      if (!report.wants('radians-as-degrees', site)) return;
      const [given, meant] = [angle.value, (angle.value * 180) / Math.PI].map((each) => roundedText(each));
      const expression = expressions[index];
      report.add({
        code: 'radians-as-degrees',
        severity: 'warning',
        site,
        message: `\`${step.member}\` takes degrees, but ${given} comes from ${quoted(angle.radians)} (${lineName(angle.radians, site)}) and is in radians, so this is ${given}° where ${meant}° was meant. Convert it with Math.toDegrees.`,
        related: [{ site: angle.radians, message: 'This gives radians.' }],
        fix: expression && conversionOf(expression, site),
      });
    }
  },
});

function conversionOf(expression: Expression, site: Site): Fix {
  const bare = expression.kind === 'cast' ? expression.value : expression;
  const text =
    site.source.language === 'java'
      ? `(float) Math.toDegrees(${textAt(siteIn(site.source, bare))})`
      : `Math.toDegrees(${operandSource(site, expression).replace(/\.toFloat\(\)$/, '')}.toDouble()).toFloat()`;
  return { title: 'Convert to degrees', edits: [replacing(site, expression, text)] };
}
