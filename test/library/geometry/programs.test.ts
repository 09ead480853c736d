import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compareOutput } from '../../support/expectations';
import { diagnosticsOf, outputOf, run } from '../../support/run';

const folder = new URL('.', import.meta.url);

test.each(readdirSync(folder).filter((name) => /\.(java|kt)$/.test(name)))('%s', async (path) => {
  const source = readFileSync(new URL(path, folder), 'utf8');
  expect(compareOutput(source, await outputOf(source, { path }))).toEqual([]);
});

test.each([
  ['Rect.unflattenFromString("1 2 3 2147483648")', 'NumberFormatException: For input string: "2147483648"'],
  ['new Rect().set(null)', 'NullPointerException'],
  ['new RegionIterator(new Region()).next(null)', 'NullPointerException: The Rect must be provided'],
  ['Matrix.IDENTITY_MATRIX.postRotate(1)', 'IllegalStateException: Matrix can not be modified'],
  ['new Matrix().getValues(new float[8])', 'ArrayIndexOutOfBoundsException'],
  ['new Matrix().mapPoints(new float[2], new float[4])', 'ArrayIndexOutOfBoundsException'],
  ['new Matrix().mapVectors(new float[4], 1, new float[4], 0, 2)', 'ArrayIndexOutOfBoundsException'],
  ['new Matrix().mapPoints(new float[4], 0, new float[4], 0, -1)', 'ArrayIndexOutOfBoundsException'],
  ['new Matrix().setPolyToPoly(new float[10], 0, new float[10], 0, 5)', 'IllegalArgumentException'],
  ['new Path().approximate(-1)', 'IllegalArgumentException: AcceptableError must be greater than or equal to 0'],
  [
    'new Path().addRoundRect(new RectF(), new float[4], Path.Direction.CW)',
    'ArrayIndexOutOfBoundsException: radii[] needs 8 values',
  ],
  ['new PathMeasure().getPosTan(0, new float[1], null)', 'ArrayIndexOutOfBoundsException'],
  ['new Camera().restore()', 'IllegalStateException'],
  ['PathParser.createPathFromPathData("M1 2 L3")', 'RuntimeException: Error in parsing M1 2 L3'],
  ['PathParser.createPathFromPathData("M1 #")', 'RuntimeException: error in parsing "M1 #"'],
])('%s throws', async (call, exception) => {
  const [printed] = await outputOf(`try { ${call}; } catch (RuntimeException e) { System.out.println(e); }`);
  expect(printed).toContain(`java.lang.${exception}`);
});

test.each(['isSimplePath', 'mNativePath', 'rects'])('Path.%s is said not to be API', async (field) => {
  const trace = await run(`Path path = new Path();\nSystem.out.println(path.${field});`);
  expect([trace.status, diagnosticsOf(trace).join()]).toEqual([
    'partial',
    expect.stringContaining('not part of the API'),
  ]);
});
