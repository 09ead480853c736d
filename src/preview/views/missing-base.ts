import type { ClassType } from '../../interpreter/class-type';
import type { RuntimeClass } from '../../interpreter/runtime-class';
import { standInBase } from '../../library/android/framework/views/stand-in-base';
import type { ClassDeclaration, FunctionDeclaration } from '../../syntax/tree';
import { siteIn } from '../locations';
import type { Stage } from '../target-runner';
import { isViewCallback, methodsOf } from '../targets/class-roles';
import { lastPart, simpleNameOf } from '../targets/outline';
import { userClassesOf } from './concrete-class';

/** The platform's lists, pagers and bars, which have next to nothing to draw until an app fills them. */
const PLATFORM_CONTAINER =
  /^(List|Grid|AbsList|Adapter|Web|ExpandableList)View$|^(Spinner|AppCompatSpinner|Toolbar|RadioGroup|(Grid|Table|Drawer|SwipeRefresh)Layout)$/;

/** Where its name does not tell what a missing base class is, an heir that overrides a View's drawing does. */
export function baseStandingIn(name: string, heir?: ClassDeclaration): string | undefined {
  const callbacks = heir ? methodsOf(heir).filter((method) => isViewCallback(method) && overrides(method)) : [];
  if (callbacks.length === 0) return standInBase(name);
  return standInBase(name) ?? (callbacks.some((method) => method.name === 'dispatchDraw') ? 'FrameLayout' : 'View');
}

function overrides({ modifiers }: FunctionDeclaration): boolean {
  return modifiers.includes('override') || modifiers.includes('protected');
}

/** Says so where a plainer class stands in for the base class, whose own drawing is then missing from the picture. */
export function reportMissingBase(stage: Stage, type: ClassType): void {
  const eldest = userClassesOf(type).at(-1) as RuntimeClass | undefined;
  if (!eldest?.origin) return;
  const { source, declaration } = eldest.origin;
  const base = declaration.supertypes.find((each) => each.arguments) ?? declaration.supertypes.at(0);
  const name = simpleNameOf(base?.type);
  const isMissing = eldest.missingSupertypes.some((missing) => lastPart(missing) === name);
  if (!base || !isMissing || baseStandingIn(name, declaration) !== eldest.superclass?.key) return;
  const message = `The base class \`${name}\` is not available, so a plain ${eldest.superclass?.simpleName} stands in for it.`;
  const site = siteIn(source, base);
  if (PLATFORM_CONTAINER.test(name)) stage.note('approximated', 'info', site, message);
  else stage.lacks(site, message);
}
