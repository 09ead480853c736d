import type { FunctionDeclaration } from '../../syntax/tree';
import { methodsOf } from './class-roles';
import { hasAnnotation, simpleNameOf, takesCanvas, type Outline, type Placed } from './outline';

const GEOMETRY = new Set(['Rect', 'RectF', 'Region', 'Matrix', 'Path', 'PathMeasure']);
const BUILDERS = new Set([...GEOMETRY, 'Canvas', 'PointF', 'RegionIterator', 'applyCanvas']);
const CHANGES_GEOMETRY =
  /^(set|op|union|intersect|inset|offset|transform|invert|close|(pre|post|map|add)[A-Z].*|set(Rotate|Scale|Translate|Skew|Path)|.*[a-z]To)$/;

const PREPARING_NAME = /^(set|update|on|init|reset|recalculate)([A-Z]|$)/;

export function isMain({ declaration }: Placed<FunctionDeclaration>): boolean {
  const { name, parameters, receiver } = declaration;
  if (name !== 'main' || receiver || parameters.length > 1) return false;
  return parameters.every(({ type, vararg }) => vararg || type?.kind === 'array' || simpleNameOf(type) === 'Array');
}

/** Whether it takes a Canvas, builds graphics objects, or changes ones that it is given. */
export function worksWithGraphics(declaration: FunctionDeclaration, outline: Outline): boolean {
  if (takesCanvas(declaration)) return true;
  const sites = outline.callsIn(declaration);
  if (sites.some(({ name }) => BUILDERS.has(name) && isGraphicsClass(name, outline))) return true;
  const { receiver, result, parameters } = declaration;
  const typeNames = [receiver, result, ...parameters.map(({ type }) => type)].map(simpleNameOf);
  const handlesGeometry = typeNames.some((name) => GEOMETRY.has(name) && isGraphicsClass(name, outline));
  return handlesGeometry && sites.some(({ name }) => CHANGES_GEOMETRY.test(name));
}

/** A setter or a callback of a class that draws only prepares that drawing, and shows nothing by itself. */
export function servesDrawingMethod({ declaration, owners }: Placed<FunctionDeclaration>): boolean {
  const owner = owners.at(-1);
  if (!owner || takesCanvas(declaration) || declaration.modifiers.includes('static')) return false;
  const isCallback = declaration.modifiers.includes('override') || hasAnnotation(declaration, 'Override');
  const prepares = isCallback || declaration.modifiers.includes('private') || PREPARING_NAME.test(declaration.name);
  return prepares && methodsOf(owner).some(takesCanvas);
}

/** java.nio has a Path too, and anyone may write a Matrix. */
function isGraphicsClass(name: string, { source, classes }: Outline): boolean {
  if (classes.some(({ declaration }) => declaration.name === name)) return false;
  const imported = source.imports.find(({ path, alias }) => !alias && path.endsWith(`.${name}`));
  if (imported) return /^androidx?\..*\b(graphics|geometry)\./.test(imported.path);
  return source.packageName === '' || source.imports.length === 0 || /\bandroidx?\.[\w.]*graphics\b/.test(source.text);
}
