import { expect, test } from 'vitest';
import { targetsOf } from '../../src/preview/previewer';
import { fileOf, type RunOptions } from '../support/run';

function targets(text: string, options: RunOptions = {}) {
  return targetsOf(fileOf(text, options), options.target).map(({ kind, name }) => `${kind} ${name}`);
}
const kotlin = (text: string) => targets(text, { path: 'a.kt' });

test.each([
  ['loose statements', 'Rect r = new Rect(); r.inset(1, 1);', ['snippet snippet']],
  ['variables alone', 'Rect r = new Rect();', ['snippet snippet']],
  [
    'a loose onDraw with its fields',
    'Paint p = new Paint(); void onDraw(Canvas c) {} void grid(Canvas c) {}',
    ['view onDraw'],
  ],
  ['main', 'class Spiral { public static void main(String[] args) {} }', ['function Spiral.main']],
  [
    'a function that takes a Canvas',
    'class A { void draw(Canvas c) {} int size() { return 1; } }',
    ['function A.draw'],
  ],
  ['a function that builds a path', 'class A { Path star() { return new Path(); } }', ['function A.star']],
  ['a function that changes a path', 'class A { void fill(Path p) { p.lineTo(1, 1); } }', ['function A.fill']],
  [
    'overloads',
    'class A { void draw(Canvas c) {} void draw(Canvas c, int x) {} }',
    ['function A.draw', 'function A.draw#2'],
  ],
  [
    'not what another target runs',
    'class A { void dot(Canvas c) {} void all(Canvas c) { dot(c); } }',
    ['function A.all'],
  ],
  [
    'nor what it runs through another method',
    'class A { Path p() { return new Path(); } Object q() { return p(); } void all(Canvas c) { q(); } }',
    ['function A.all'],
  ],
  [
    'one of two that call each other',
    'class A { void a(Canvas c) { b(c); } void b(Canvas c) { a(c); } }',
    ['function A.a'],
  ],
  ['nor what a snippet runs', 'void dot(Canvas c) {} dot(canvas);', ['snippet snippet']],
  [
    'a helper with a @preview comment',
    'class A {\n// @preview\nvoid dot(Canvas c) {} void all(Canvas c) { dot(c); } }',
    ['function A.dot', 'function A.all'],
  ],
  [
    'a View without its helpers',
    'class V extends View { V(Context c) { super(c); } private void grid(Canvas c) {} }',
    ['view V'],
  ],
  ['a nested View', 'class A extends Activity { class V extends View { void onDraw(Canvas c) {} } }', ['view A.V']],
  [
    'a View with a base that is missing',
    'class V extends Base { V(Context c) { super(c); } void onDraw(Canvas c) {} }',
    ['view V'],
  ],
  [
    'not an abstract base beside its subclass',
    'abstract class B extends View { void onDraw(Canvas c) {} } class V extends B {}',
    ['view V'],
  ],
  ['not a layout that draws nothing', 'class L extends FrameLayout { L(Context c) { super(c); } }', []],
  ['a Drawable', 'class D extends Drawable { public void draw(Canvas c) {} }', ['drawable D']],
  [
    'an item decoration',
    'class D extends ItemDecoration { void onDraw(Canvas c, RecyclerView v) {} }',
    ['function D.onDraw'],
  ],
  [
    'JUnit 4',
    'class ATest { @Before void a() { new Rect(); } @Test void b() {} @Ignore @Test void c() {} }',
    ['test ATest.b'],
  ],
  [
    'JUnit 3',
    'class ATest extends TestCase { public void testA() {} void helper() { new Rect(); } }',
    ['test ATest.testA'],
  ],
  [
    'not the Path of java.nio',
    'package a; import java.nio.file.Path; class A { void f(Path p) { p.relativeTo(p); } }',
    [],
  ],
  [
    'not the setters of a class that draws',
    'class A { Path p; void setSize(int s) { p = new Path(); } void draw(Canvas c) {} }',
    ['function A.draw'],
  ],
  ['nothing in plain code', 'package a; class A { int twice(int x) { return 2 * x; } }', []],
])('Java: %s', (_, text, expected) => {
  expect(targets(text)).toEqual(expected);
});

test.each([
  ['main with a top-level value', 'val r = Rect()\nfun main() {}', ['function main']],
  ['values that call a function', 'fun star() = Path()\nval p = star()', ['snippet snippet']],
  ['not the values of a package', 'package theme\nval pink = Color(0xFFFF00FF)', []],
  ['an extension of Canvas', 'fun Canvas.dot() {}', ['function dot']],
  [
    'main in a companion',
    'class A { companion object { @JvmStatic fun main(args: Array<String>) {} } }',
    ['function A.main'],
  ],
  ['a View', 'class V(context: Context) : View(context)', ['view V']],
  [
    'a composable that draws',
    '@Composable fun Dot(r: Float) { Canvas(Modifier) { } }\n@Composable fun Label() { Text("") }',
    ['compose Dot'],
  ],
  [
    'its @Preview in its place',
    '@Composable fun Dot(r: Float) { Canvas(Modifier) { } }\n@Preview @Composable fun P() { Dot(1f) }',
    ['compose P'],
  ],
  ['an extension of DrawScope', 'fun DrawScope.dot() { drawCircle(Color.Red) }', ['compose dot']],
])('Kotlin: %s', (_, text, expected) => {
  expect(kotlin(text)).toEqual(expected);
});

test('a base class in another file decides the kind', () => {
  const files = { 'Indicator.java': 'abstract class Indicator extends Drawable { public void draw(Canvas c) {} }' };
  expect(targets('class Ball extends Indicator { void draw(Canvas c, Paint p) {} }', { files })).toEqual([
    'drawable Ball',
  ]);
});

test('classes that extend each other do not hang the search', () => {
  expect(targets('class A extends B {} class B extends A {}')).toEqual([]);
});

test.each([
  ['A.all', ['function A.all']],
  ['all', ['function A.all', 'function B.all']],
  ['dot', ['function A.dot']],
  ['ll', []],
])('the name %s', (target, expected) => {
  const text = 'class A { void dot(Canvas c) {} void all(Canvas c) { dot(c); } } class B { void all(Canvas c) {} }';
  expect(targets(text, { target })).toEqual(expected);
});
