import type { FunctionDeclaration } from '../../syntax/tree';
import { simpleNameOf, takesCanvas, type Outline, type Placed } from './outline';

const GEOMETRY = new Set(['Rect', 'RectF', 'Region', 'Matrix', 'Path', 'PathMeasure']);
const BUILDERS = new Set([...GEOMETRY, 'Canvas', 'PointF', 'RegionIterator', 'applyCanvas']);
const CHANGES_GEOMETRY =
  /^(set|op|union|intersect|inset|offset|transform|invert|close|(pre|post|map|add)[A-Z].*|set(Rotate|Scale|Translate|Skew|Path)|.*[a-z]To)$/;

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

/** java.nio has a Path too, and anyone may write a Matrix. */
function isGraphicsClass(name: string, { source, classes }: Outline): boolean {
  if (classes.some(({ declaration }) => declaration.name === name)) return false;
  const imported = source.imports.find(({ path, alias }) => !alias && path.endsWith(`.${name}`));
  if (imported) return /^androidx?\..*\b(graphics|geometry)\./.test(imported.path);
  return source.packageName === '' || source.imports.length === 0 || /\bandroidx?\.[\w.]*graphics\b/.test(source.text);
}
