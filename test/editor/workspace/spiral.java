Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
paint.setColor(Color.RED);
Path spiral = new Path();
for (int i = 0; i < 3000; i++) spiral.lineTo(i * (float) Math.cos(i / 50.0) / 10, i * (float) Math.sin(i / 50.0) / 10);
canvas.translate(400, 400);
canvas.drawPath(spiral, paint);
