import type { ClassDeclaration, FunctionDeclaration } from '../../syntax/tree';
import type { Ancestry } from './ancestry';
import { simpleNameOf, takesCanvas } from './outline';

const VIEW_NAME = /(View|ViewGroup|ViewPager|Layout|Button|EditText|Bar|Toolbar|CheckBox|Switch|Spinner)(Compat)?$/;
const DRAWABLE_NAME = /Drawable(Wrapper)?(Compat)?$/;
const VIEW_CALLBACKS = ['onDraw', 'dispatchDraw', 'onDrawForeground'];

/** Whether a class is a View or a Drawable that there is something to see of. */
export function drawnKindOf(ancestry: Ancestry): 'view' | 'drawable' | undefined {
  const { declarations, outsideNames } = ancestry;
  if (declarations[0].form !== 'class' || outsideNames.length === 0) return undefined;
  if (outsideNames.some((name) => DRAWABLE_NAME.test(name))) return 'drawable';

  const methods = declarations.flatMap(methodsOf);
  const isBuiltLikeView = declarations.some(isConstructedFromContext);
  if (outsideNames.includes('View') && isBuiltLikeView) return 'view';
  if (outsideNames.some((name) => VIEW_NAME.test(name)) && methods.some(takesCanvas)) return 'view';
  if (isBuiltLikeView && methods.some(isViewCallback)) return 'view';
  return methods.some(({ name }) => name === 'getOpacity') && methods.some(takesCanvas) ? 'drawable' : undefined;
}

export function isViewCallback(method: FunctionDeclaration): boolean {
  return VIEW_CALLBACKS.includes(method.name) && method.parameters.length === 1 && takesCanvas(method);
}

export function isJunit3Case({ outsideNames }: Ancestry): boolean {
  return outsideNames.some((name) => /TestCase2?$/.test(name));
}

export function methodsOf(declaration: ClassDeclaration): FunctionDeclaration[] {
  return declaration.members.filter((member) => member.kind === 'function');
}

function isConstructedFromContext({ primaryParameters = [], members }: ClassDeclaration): boolean {
  const lists = [
    primaryParameters,
    ...members.flatMap((each) => (each.kind === 'constructor' ? [each.parameters] : [])),
  ];
  return lists.some((parameters) => simpleNameOf(parameters.at(0)?.type) === 'Context');
}
