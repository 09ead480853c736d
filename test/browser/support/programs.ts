/** Each takes about how many steps it should have. */
export const LONG_RUNS = {
  'draw calls': (steps: number) => `Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
int count = ${steps / 2};
for (int i = 0; i < count; i++) {
    float radius = 500 * (float) Math.sqrt(i / (double) count);
    paint.setColor(Color.rgb(255 * i / count, 120, 255 - 255 * i / count));
    canvas.drawCircle(540 + radius * (float) Math.cos(i * 2.39996), 540 + radius * (float) Math.sin(i * 2.39996), 5, paint);
}`,
  'one path': (steps: number) => `Path spiral = new Path();
spiral.moveTo(500, 500);
for (int i = 0; i < ${steps}; i++) {
    spiral.lineTo(500 + (float) Math.cos(i / 500.0) * i / 200, 500 + (float) Math.sin(i / 500.0) * i / 200);
}`,
  objects: (steps: number) => `Matrix turn = new Matrix();
for (int i = 0; i < ${Math.ceil(steps / 3)}; i++) {
    RectF box = new RectF(0, 0, 100, 50);
    turn.postRotate(1);
    turn.mapRect(box);
}`,
};

export const REGION_OP = `Rect first = new Rect(10, 10, 100, 80);
Rect second = new Rect(50, 50, 130, 110);
Region shape = new Region(first);
shape.op(second, Region.Op.XOR);
System.out.println(shape);`;

/** A red square, and a blue one over its lower right quarter. */
export const TWO_SQUARES = `Paint paint = new Paint();
paint.setColor(Color.RED);
canvas.drawRect(0, 0, 100, 100, paint);
paint.setColor(Color.BLUE);
canvas.translate(50, 50);
canvas.drawRect(0, 0, 100, 100, paint);`;

export const [RED, BLUE, CLEAR] = ['255,0,0,255', '0,0,255,255', '0,0,0,0'];

/** A bar that grows for a second, and a dot where it was last touched. */
export const METER_VIEW = `class Meter(context: Context) : View(context) {
    var barColor: Int = Color.RED
    var progress = 1f
    var rounded = false
    var label = "Meter"
    private var grown = 0f
    private var dot: PointF? = null
    private val bar = RectF()
    private val paint = Paint()

    override fun onAttachedToWindow() {
        ValueAnimator.ofFloat(0.25f, 1f).apply {
            duration = 1000
            interpolator = LinearInterpolator()
            addUpdateListener { grown = it.animatedValue as Float; invalidate() }
            start()
        }
    }

    override fun onTouchEvent(event: MotionEvent): Boolean {
        dot = PointF(event.x, event.y)
        invalidate()
        return true
    }

    override fun onDraw(canvas: Canvas) {
        paint.color = barColor
        bar.set(0f, 0f, width * progress * grown, 100f)
        val radius = if (rounded) 50f else 0f
        canvas.drawRoundRect(bar, radius, radius, paint)
        paint.color = Color.BLUE
        paint.textSize = 40f
        canvas.drawText(label, 10f, 150f, paint)
        dot?.let { canvas.drawCircle(it.x, it.y, 20f, paint) }
    }
}`;
