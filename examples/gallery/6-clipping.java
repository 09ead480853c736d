// Clipping
// Clips shrink, and restore() undoes them.
//
// Step through the run to watch the clip change.
Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
Path porthole = new Path();
porthole.addCircle(250, 250, 200, Path.Direction.CW);

canvas.save();
canvas.clipPath(porthole);
canvas.drawColor(0xFF81D4FA);

// Cut a bar out of the clip. The stripes pass behind it.
canvas.clipOutRect(230, 0, 270, 500);
paint.setColor(0xFF1565C0);
for (int top = 260; top < 450; top += 50) {
    canvas.drawRect(0, top, 500, top + 30, paint);
}
canvas.restore();

// The clip is gone, so the rim may lie half outside it.
paint.setColor(0xFF8D6E63);
paint.setStyle(Paint.Style.STROKE);
paint.setStrokeWidth(24);
canvas.drawPath(porthole, paint);
