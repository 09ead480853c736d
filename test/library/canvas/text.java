Paint paint = new Paint();
// Each advance is hinted to a whole pixel: 9 + 6 + 3 + 3 + 7.
System.out.println(paint.measureText("Hello") + " " + paint.measureText("Hello", 1, 3)); // expect: 28.0 9.0
System.out.println(paint.ascent() + " " + paint.descent()); // expect: -11.1328125 2.9296875
paint.setTextSize(100);
System.out.println(paint.getFontMetricsInt()); // expect: FontMetricsInt: top=-106 ascent=-93 descent=24 bottom=28 leading=0
System.out.println(paint.measureText("AV") < paint.measureText("A") + paint.measureText("V")); // expect: true

float[] widths = new float[3];
paint.getTextWidths("fi1", widths);
System.out.println(widths[1] + " " + widths[2]); // expect: 0.0 56.0
System.out.println(paint.breakText("1111", true, 120, widths) + " " + widths[0]); // expect: 2 112.0
paint.setLetterSpacing(0.1f);
System.out.println(paint.measureText("11")); // expect: 122.0
paint.setLetterSpacing(0);

// Capitals are 1456 units of 2048 high.
Rect bounds = new Rect();
paint.getTextBounds("H", 0, 1, bounds);
System.out.println(bounds.top + " " + bounds.bottom); // expect: -72 0
Path path = new Path();
RectF exact = new RectF();
paint.setTextAlign(Paint.Align.RIGHT);
paint.getTextPath("H", 0, 1, 200, 100, path);
path.computeBounds(exact, true);
System.out.println(exact.top + " " + exact.bottom + " " + (exact.right < 200)); // expect: 28.90625 100.0 true

Typeface bold = Typeface.create("sans-serif-light", Typeface.BOLD_ITALIC);
System.out.println(bold.getWeight() + " " + bold.isItalic()); // expect: 600 true
System.out.println(Typeface.create("no such font", Typeface.BOLD) == Typeface.DEFAULT_BOLD); // expect: true

TextPaint textPaint = new TextPaint();
textPaint.setTextSize(100);
StaticLayout layout = new StaticLayout("11 111 1\n1", textPaint, 200, Layout.Alignment.ALIGN_OPPOSITE, 1, 10, true);
System.out.println(layout.getLineCount() + " " + layout.getLineStart(1) + " " + layout.getLineStart(3)); // expect: 4 3 9
System.out.println(layout.getLineBaseline(0) + " " + layout.getLineTop(1) + " " + layout.getHeight()); // expect: 106 140 515
System.out.println(layout.getLineLeft(0)); // expect: 88.0
layout = StaticLayout.Builder.obtain("1111111111", 0, 10, textPaint, 200)
    .setIncludePad(false).setMaxLines(2).setEllipsize(TextUtils.TruncateAt.END).build();
System.out.println(layout.getLineCount() + " " + layout.getHeight() + " " + layout.getEllipsisCount(1)); // expect: 2 234 5
