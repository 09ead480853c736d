String colors(Bitmap bitmap) {
  int[] pixels = new int[bitmap.getWidth() * bitmap.getHeight()];
  bitmap.getPixels(pixels, 0, bitmap.getWidth(), 0, 0, bitmap.getWidth(), bitmap.getHeight());
  String text = bitmap.getWidth() + "x" + bitmap.getHeight();
  for (int pixel : pixels) text += " " + Integer.toHexString(pixel);
  return text;
}

Bitmap pair = Bitmap.createBitmap(new int[] {Color.RED, 0x800000FF}, 2, 1, Bitmap.Config.ARGB_8888);
System.out.println(colors(pair) + " " + pair.isMutable() + " " + pair.getDensity()); // expect: 2x1 ffff0000 800000ff false 480
System.out.println(Bitmap.createScaledBitmap(pair, 2, 1, true) == pair); // expect: true
System.out.println(colors(Bitmap.createScaledBitmap(pair, 4, 1, false))); // expect: 4x1 ffff0000 ffff0000 800000ff 800000ff
Matrix turn = new Matrix();
turn.setRotate(-90);
System.out.println(colors(Bitmap.createBitmap(pair, 0, 0, 2, 1, turn, false))); // expect: 1x2 800000ff ffff0000
System.out.println(colors(pair.extractAlpha())); // expect: 2x1 ff000000 80000000
System.out.println(colors(pair.copy(Bitmap.Config.RGB_565, false))); // expect: 2x1 ffff0000 ff000084

Bitmap target = pair.copy(Bitmap.Config.ARGB_8888, true);
Bitmap earlier = target.copy(Bitmap.Config.ARGB_8888, false);
target.setPixel(0, 0, Color.GREEN);
System.out.println(earlier.sameAs(pair) + " " + target.sameAs(pair)); // expect: true false

Canvas onTarget = new Canvas(target);
onTarget.saveLayer(null, null);
onTarget.drawColor(Color.WHITE);
System.out.println(colors(target)); // expect: 2x1 ff00ff00 800000ff
onTarget.restore();
System.out.println(colors(target)); // expect: 2x1 ffffffff ffffffff

Paint tint = new Paint();
tint.setColor(Color.GREEN);
target.eraseColor(0);
onTarget.drawBitmap(pair.extractAlpha(), 0, 0, tint);
System.out.println(colors(target)); // expect: 2x1 ff00ff00 8000ff00

Bitmap coarse = Bitmap.createBitmap(new int[] {Color.BLUE}, 1, 1, Bitmap.Config.ARGB_8888);
coarse.setDensity(240);
onTarget.drawBitmap(coarse, 0, 0, null);
System.out.println(colors(target)); // expect: 2x1 ff0000ff ff0000ff

onTarget.drawVertices(Canvas.VertexMode.TRIANGLES, 6, new float[] {0, -9, 0, 9, 1, 0}, 0, null, 0,
    new int[] {Color.RED, Color.RED, Color.RED}, 0, null, 0, 0, new Paint());
System.out.println(colors(target)); // expect: 2x1 ffff0000 ff0000ff
