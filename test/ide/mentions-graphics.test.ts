import { expect, test } from 'vitest';
import { mentionsGraphics } from '../../src/ide/mentions-graphics';

test.each([
  'import android.graphics.*;',
  'import androidx.compose.ui.geometry.Offset',
  'Rect box = new Rect();',
  'Matrix m = new Matrix();',
  'm.postRotate(45);',
  'shape.op(other, Region.Op.XOR);',
  'canvas.drawColor(0);',
  '// @preview\nfun main() {}',
])('%s is graphics code', (text) => expect(mentionsGraphics(text)).toBe(true));

test.each([
  'class Main { public static void main(String[] args) { System.out.println(1); } }',
  'import java.nio.file.Path;\nclass Files { Path home = Path.of("/"); }',
  'import java.awt.Canvas;\nclass Board extends Canvas {}',
  'enum Region { EUROPE, ASIA }',
  'class Solver { Matrix solve(Matrix a) { return a; } }',
])('%s is not', (text) => expect(mentionsGraphics(text)).toBe(false));
