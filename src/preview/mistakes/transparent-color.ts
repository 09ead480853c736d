import type { Site } from '../../interpreter/values';
import { perFile } from '../../syntax/per-file';
import type { Expression, Node, SourceFile } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { Finding } from '../diagnostics/report';
import { lineName, siteIn, textAt } from '../locations';
import { namesOf } from '../name-index';
import { replacing } from './call-reading';
import type { Check, Seen } from './check';
import { colorsIn, type ColorArgument } from './colors-in';
import { PendingFindings, setsColor } from './pending-findings';

const SIX_DIGITS = /^0x([\da-f]{6})L?$/i;
const IGNORE_ALPHA = ['Color', 'ColorUtils', 'LightingColorFilter'];

/** A colour written with six hex digits has no alpha. */
export const transparentColor: Check = ({ report, sources }) => {
  const pending = new PendingFindings(report);

  function findingFor(color: ColorArgument, { call: { site } }: Seen): Finding | undefined {
    if (color.argb >>> 24 !== 0 || !report.wants('transparent-color', site)) return undefined;
    const literal = literalBehind(color, site, sources);
    if (!literal) return undefined;
    const written = textAt(literal);
    const opaque = written.replace(/^0x/i, '$&FF');
    const isConverted =
      written.endsWith('L') ||
      literal.source.text.startsWith('.toInt', literal.end) ||
      /\bColor\($/.test(literal.source.text.slice(0, literal.start));
    const mended = literal.source.language === 'kotlin' && !isConverted ? `${opaque}.toInt()` : opaque;
    const place = lineName(literal, site) === lineName(site, site) ? '' : ` (${lineName(literal, site)})`;
    return {
      code: 'transparent-color',
      severity: 'warning',
      site,
      message: `\`${written}\`${place} has six digits, so its alpha is 0 and it is invisible. Write \`${mended}\`.`,
      related: place ? [{ site: literal, message: 'The colour is written here.' }] : undefined,
      fix: { title: `Change to ${mended}`, edits: [replacing(literal, literal, mended)] },
    };
  }

  return {
    see(seen) {
      const { step, call } = seen;
      pending.see(seen);
      for (const color of colorsIn(seen)) {
        const finding = IGNORE_ALPHA.includes(step.className) ? undefined : findingFor(color, seen);
        if (!finding) continue;
        if (step.receiver?.before.kind === 'paint' && setsColor(step.member)) pending.add(call.receiver, finding);
        else report.add(finding);
      }
    },
    forget: () => pending.forget(),
    finish: () => pending.finish(),
  };
};

/** Black is too common a number to be known by its value, so it counts only where the argument itself leads to it. */
function literalBehind(
  { argb, expression }: ColorArgument,
  call: Site,
  sources: Iterable<SourceFile>,
): Site | undefined {
  const written = expression && definitionOf(expression, call.source);
  const own = written && sixDigitLiterals([written], call.source).get(argb);
  if (own || argb === 0 || written?.kind === 'literal') return own;
  for (const source of [call.source, ...sources]) {
    const literals = literalsOf(source);
    if (literals.has(argb)) return literals.get(argb);
  }
  return undefined;
}

const literalsOf = perFile((source: SourceFile) => sixDigitLiterals(source.body, source));

function definitionOf(expression: Expression, source: SourceFile): Expression {
  const declared = expression.kind === 'name' ? namesOf(source).declarations.get(expression.name) : undefined;
  return (declared && 'initializer' in declared ? declared.initializer : undefined) ?? expression;
}

/** A mask, as in `color & 0xFFFFFF`, is not a colour. */
function sixDigitLiterals(roots: readonly Node[], source: SourceFile): Map<number, Site> {
  const literals = new Map<number, Site>();
  walk(roots, (node, parent) => {
    const digits =
      node.kind === 'literal' ? SIX_DIGITS.exec(textAt(siteIn(source, node)).replaceAll('_', ''))?.[1] : undefined;
    const isMask =
      parent?.kind === 'binary' ||
      (parent?.kind === 'call' && parent.callee.kind === 'member' && /^(and|or|xor)$/.test(parent.callee.name));
    if (digits && !isMask && !literals.has(parseInt(digits, 16)))
      literals.set(parseInt(digits, 16), siteIn(source, node));
  });
  return literals;
}
