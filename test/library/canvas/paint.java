Paint paint = new Paint();
System.out.println(paint.getFlags() + " " + new Paint(0).getFlags()); // expect: 1283 1282
System.out.println(paint.getStyle() + " " + paint.getStrokeWidth() + " " + paint.getStrokeMiter() + " " + paint.getTextSize()); // expect: FILL 0.0 4.0 12.0

paint.setAlpha(0x40);
paint.setColor(Color.RED);
System.out.println(paint.getAlpha()); // expect: 255
paint.setStrokeWidth(3);
paint.setStrokeWidth(-1);
paint.setTextAlign(Paint.Align.RIGHT);
paint.setXfermode(new PorterDuffXfermode(PorterDuff.Mode.MULTIPLY));
Paint copy = new Paint(paint);
paint.reset();
System.out.println(copy.getStrokeWidth() + " " + copy.getBlendMode() + " " + (copy.getColor() == Color.RED)); // expect: 3.0 MODULATE true
System.out.println(paint.getStrokeWidth() + " " + paint.getBlendMode() + " " + paint.getTextAlign()); // expect: 0.0 null RIGHT

Path line = new Path();
line.moveTo(10, 10);
line.lineTo(30, 10);
Path outline = new Path();
RectF bounds = new RectF();
copy.setStyle(Paint.Style.STROKE);
copy.setPathEffect(new DashPathEffect(new float[] {5, 100, 7}, 0));
System.out.println(copy.getFillPath(line, outline)); // expect: true
outline.computeBounds(bounds, true);
System.out.println(bounds); // expect: RectF(10.0, 8.5, 15.0, 11.5)

Shader shader = new LinearGradient(0, 0, 1, 0, Color.RED, Color.BLUE, Shader.TileMode.CLAMP);
Matrix local = new Matrix();
local.setTranslate(2, 3);
shader.setLocalMatrix(local);
local.reset();
System.out.println(shader.getLocalMatrix(local) + " " + local.toShortString()); // expect: true [1.0, 0.0, 2.0][0.0, 1.0, 3.0][0.0, 0.0, 1.0]
