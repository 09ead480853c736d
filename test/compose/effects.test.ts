import { expect, test } from 'vitest';
import { complete } from './check';

/** The alpha at some points of the row y = 50, with a box of 40×40 at 30, 30. */
async function alphasAt(modifier: string, xs: number[]): Promise<number[]> {
  const { output } = await complete(`
    val layer = rememberGraphicsLayer()
    Box(Modifier.drawWithContent {
      layer.record { this@drawWithContent.drawContent() }
      val pixels = layer.toImageBitmap().toPixelMap()
      for (x in listOf(${xs})) println(pixels[x, 50].alpha)
    }.padding(30.dp).size(40.dp).${modifier})`);
  return output.map(Number);
}

const SHADOW = 'androidx.compose.ui.graphics.shadow.Shadow';
const near = (...alphas: number[]) => alphas.map((alpha) => expect.closeTo(alpha, 1));

// A radius of 10 is a standard deviation of 6.3, and the normal distribution is 0.15 at -6.5 and 0.53 at 0.5.
test.each([
  ['blur(10.dp, BlurredEdgeTreatment.Unbounded).background(Color.Red)', [10, 23, 30, 50], near(0, 0.15, 0.53, 1)],
  ['graphicsLayer { renderEffect = BlurEffect(10f, 10f, TileMode.Decal) }.background(Color.Red)', [23], near(0.15)],
  [
    `graphicsLayer {
       val halving = android.graphics.ColorMatrix().apply { setScale(1f, 1f, 1f, 0.5f) }
       val blur = RenderEffect.createBlurEffect(10f, 10f, Shader.TileMode.DECAL)
       renderEffect = RenderEffect.createChainEffect(RenderEffect.createColorFilterEffect(ColorMatrixColorFilter(halving)), blur)
     }.background(Color.Red)`,
    [30, 50],
    near(0.26, 0.5),
  ],
  ['blur(10.dp).background(Color.Red)', [29, 30], near(0, 1)],
  ['blur(0.dp, 10.dp, BlurredEdgeTreatment.Unbounded).background(Color.Red)', [28, 31], near(0, 1)],
  [`dropShadow(RectangleShape, ${SHADOW}(10.dp))`, [23, 30], near(0.15, 0.53)],
  [
    `dropShadow(RectangleShape, ${SHADOW}(0.dp, spread = 5.dp, offset = DpOffset(10.dp, 0.dp)))`,
    [34, 35, 84, 85],
    near(0, 1, 1, 0),
  ],
  ['innerShadow(RectangleShape) { spread = 5f; alpha = 0.5f }', [29, 30, 34, 35], near(0, 0.5, 0.5, 0)],
])('%s', async (modifier, xs, expected) => {
  expect(await alphasAt(modifier, xs)).toEqual(expected);
});
