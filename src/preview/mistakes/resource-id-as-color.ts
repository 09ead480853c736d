import type { Site } from '../../interpreter/values';
import { codeFor, RESOURCE_IDS } from '../../library/android/framework/resources/ids';
import type { Expression } from '../../syntax/tree';
import { colorText } from '../../trace/snapshot-text';
import type { Fix } from '../../trace/trace';
import { siteIn, textAt } from '../locations';
import { replacing } from './call-reading';
import type { Check } from './check';
import { colorsIn } from './colors-in';

const ID_PACKAGE = 0x7f;

/** `R.color.x` is passed where a colour is wanted. */
export const resourceIdAsColor: Check = ({ report, run }) => ({
  see(seen) {
    for (const { argb, expression } of colorsIn(seen)) {
      const reference = argb >>> 24 === ID_PACKAGE ? run().state(RESOURCE_IDS).referenceOf(argb) : undefined;
      if (reference === undefined) continue;
      const { site } = seen.call;
      const name = codeFor(reference);
      report.add({
        code: 'resource-id-as-color',
        severity: 'warning',
        site,
        message: `\`${name}\` is a resource id, not a colour, so this uses the id itself, ${colorText(argb)}. Look the colour up with \`getColor(${name})\` on a Context.`,
        fix: expression && lookUp(expression, site),
      });
    }
  },
});

function lookUp(expression: Expression, site: Site): Fix {
  const { source } = site;
  const isInView = source.language === 'java' && /\bonDraw\s*\(/.test(source.text);
  const text = `${isInView ? 'getContext()' : 'context'}.getColor(${textAt(siteIn(source, expression))})`;
  return { title: 'Look the colour up', edits: [replacing(site, expression, text)] };
}
