/** Programs that make one call of the graphics library with awkward numbers, and then draw all that it touched. */
import fc from 'fast-check';
import { parseSignature, type Signature } from '../../src/interpreter/signature';
import { library } from '../../src/library';

const FLOATS = ['Float.NaN', 'Float.POSITIVE_INFINITY', 'Float.NEGATIVE_INFINITY', '3e38f', '-3e38f', '1e-44f', '1e9f'];
const INTS = ['Integer.MAX_VALUE', 'Integer.MIN_VALUE', '-1', '0', '1', '2'];
const float = fc.constantFrom(...FLOATS, '0f', '-5f', '7f', '20f', '31f');
const int = fc.constantFrom(...INTS);
const list = (item: fc.Arbitrary<string>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length }).map((items) => items.join(', '));
const array = (type: string, item: fc.Arbitrary<string>) =>
  fc.constantFrom(0, 2, 4, 8, 9, 20).chain((length) => list(item, length).map((all) => `new ${type}[] {${all}}`));

const VARIABLES = {
  Canvas: 'canvas',
  Paint: 'paint',
  Path: 'path',
  Matrix: 'matrix',
  Region: 'region',
  Camera: 'camera',
  PathMeasure: 'measure',
  Bitmap: 'bitmap',
};
const VALUES = new Map<string, fc.Arbitrary<string>>([
  ...Object.entries(VARIABLES).map(([type, name]) => [type, fc.constant(name)] as const),
  ['float', float],
  ['double', float],
  ['int', int],
  ['long', int],
  ['boolean', fc.constantFrom('true', 'false')],
  ['String', fc.constant('"Ag"')],
  ['float[]', array('float', float)],
  ['int[]', array('int', int)],
  ['RectF', list(float, 4).map((edges) => `new RectF(${edges})`)],
  ['Rect', list(int, 4).map((edges) => `new Rect(${edges})`)],
  ['PointF', list(float, 2).map((point) => `new PointF(${point})`)],
]);
/** What has no effect until a Paint holds it. */
const SETTERS: [RegExp, string][] = [
  [/Gradient$|Shader$/, 'setShader'],
  [/PathEffect$/, 'setPathEffect'],
  [/MaskFilter$/, 'setMaskFilter'],
  [/ColorFilter$/, 'setColorFilter'],
];

const BEFORE = `Paint paint = new Paint(); paint.setStyle(Paint.Style.STROKE); paint.setStrokeWidth(2);
Path path = new Path(); path.addCircle(20, 20, 9, Path.Direction.CW); path.lineTo(3, 4);
Matrix matrix = new Matrix(); Region region = new Region(1, 1, 9, 9); Camera camera = new Camera();
PathMeasure measure = new PathMeasure(path, false); Bitmap bitmap = Bitmap.createBitmap(4, 4, Bitmap.Config.ARGB_8888);`;
const AFTER = `canvas.drawPath(path, paint); canvas.drawText("Ag", 5, 20, paint); canvas.drawBitmap(bitmap, matrix, paint);
path.transform(matrix); region.setPath(path, region); measure.setPath(path, true); measure.getLength();
path.op(new Path(path), Path.Op.XOR); canvas.clipPath(path); camera.applyToCanvas(canvas); canvas.drawPaint(paint);`;

const classes = library.declarations.filter((each) => each.kind === 'class');
for (const { key, packageName, constants } of classes) {
  if (packageName !== 'android.graphics' || !constants) continue;
  VALUES.set(key, fc.constantFrom(...constants.map((constant) => `${key}.${constant}`)));
}

function valuesOf(type: string) {
  return VALUES.get(type.split('|')[0].replace('?', ''));
}

function callsOf(key: string, { form, isStatic, name, parameters }: Signature): fc.Arbitrary<string>[] {
  const hasReceiver = form === 'method' && !isStatic;
  const parts = [hasReceiver ? valuesOf(key) : fc.constant(key), ...parameters.map(({ type }) => valuesOf(type))];
  const takesNumbers = parameters.some(({ type }) => /^(float|int|Rect|Point)/.test(type));
  if (form === 'property' || !takesNumbers || !parts.every((part) => part !== undefined)) return [];
  const setter = SETTERS.find(([pattern]) => pattern.test(key))?.[1];
  return [
    fc.tuple(...parts).map(([owner, ...args]) => {
      if (form === 'method') return `${owner}.${name}(${args.join(', ')});`;
      return setter ? `paint.${setter}(new ${key}(${args.join(', ')}));` : `new ${key}(${args.join(', ')});`;
    }),
  ];
}

const graphicsKeys = new Set(classes.filter((each) => each.packageName === 'android.graphics').map(({ key }) => key));

export const CALLS = library.declarations.flatMap((each) =>
  'key' in each && 'members' in each && graphicsKeys.has(each.key)
    ? Object.keys(each.members).flatMap((text) => callsOf(each.key, parseSignature(text)))
    : [],
);

export const awkwardProgram = fc.noBias(fc.oneof(...CALLS)).map((call) => `${BEFORE}\n${call}\n${AFTER}`);
