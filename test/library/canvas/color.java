System.out.println(Integer.toHexString(Color.parseColor("#3366CC")) + " " + Integer.toHexString(Color.parseColor("Gray"))); // expect: ff3366cc ff888888
System.out.println(Integer.toHexString(Color.rgb(0, 256, 0)) + " " + Integer.toHexString(Color.argb(0.5f, 1f, 0f, 0.2f))); // expect: ff010000 80ff0033

float[] hsv = new float[3];
Color.colorToHSV(0xFF3366CC, hsv);
System.out.println(java.util.Arrays.toString(hsv)); // expect near: [220.0, 0.75, 0.8]
System.out.println(Integer.toHexString(Color.HSVToColor(0x80, hsv))); // expect: 803366cc
System.out.println(Integer.toHexString(Color.HSVToColor(new float[] {400, 1, 1}))); // expect: ffff0000

ColorUtils.colorToHSL(0xFF3366CC, hsv);
System.out.println(java.util.Arrays.toString(hsv)); // expect near: [220.0, 0.6, 0.5]
System.out.println(Integer.toHexString(ColorUtils.HSLToColor(hsv))); // expect: ff3366cc
System.out.println(Integer.toHexString(ColorUtils.blendARGB(Color.BLACK, Color.WHITE, 0.5f))); // expect: ff7f7f7f
System.out.println(Integer.toHexString(ColorUtils.compositeColors(0x80FF0000, Color.BLUE))); // expect: ff80007f
System.out.println(ColorUtils.calculateContrast(Color.BLACK, Color.WHITE)); // expect near: 21.0
System.out.println(ColorUtils.calculateMinimumAlpha(Color.BLACK, Color.WHITE, 4.5f)); // expect: 137

ColorSpace p3 = ColorSpace.get(ColorSpace.Named.DISPLAY_P3);
System.out.println(Long.toHexString(Color.pack(1f, 0.5f, 0f, 1f, p3))); // expect: 3c0038000000ffc7
System.out.println(Color.valueOf(Color.RED).convert(p3)); // expect near: Color(0.9175, 0.2003, 0.1386, 1.0, Display P3)
System.out.println(Color.valueOf(Color.WHITE).convert(ColorSpace.get(ColorSpace.Named.ACES)).green()); // expect near: 1.0
System.out.println(Color.valueOf(Color.pack(0x80FF0000))); // expect: Color(1.0, 0.0, 0.0, 0.5019608, sRGB IEC61966-2.1)

ColorMatrix matrix = new ColorMatrix();
matrix.getArray()[4] = 10;
ColorMatrix half = new ColorMatrix();
half.setScale(0.5f, 1, 1, 1);
matrix.postConcat(half);
System.out.println(matrix.getArray()[0] + " " + matrix.getArray()[4]); // expect: 0.5 5.0
matrix.setRotate(1, 90);
System.out.println(matrix.getArray()[2] + " " + matrix.getArray()[10]); // expect: -1.0 1.0
