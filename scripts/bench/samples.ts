/** Source files of a chosen size, to time. */
import type { Language } from '../../src/syntax/tree';

export interface Sample {
  readonly name: string;
  readonly text: string;
}

/** With this many gauges a View has about 300 lines. */
export const USUAL_GAUGES = 6;

/** The number in a View that the benchmark edits. */
export const EDITED = 'progress = 0.4';

const repeated = (count: number, part: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index)).join('');

/** A View that draws gauges, each by code of its own: arcs, ticks, a path, a matrix and text. */
export function viewSample(language: Language, gauges = USUAL_GAUGES): Sample {
  if (language === 'java') return { name: 'Dashboard.java', text: javaView(gauges) };
  return { name: 'Dashboard.kt', text: kotlinView(gauges) };
}

/** About 300 lines that need no Android class and do little, for timing the real compilers. */
export function plainSample(language: Language): Sample {
  const count = 25;
  if (language === 'kotlin') {
    const calls = repeated(count, (n) => `    println(length${n}(${n + 2}))\n`);
    return { name: 'Plain.kt', text: `${repeated(count, kotlinFunction)}fun main() {\n${calls}}\n` };
  }
  const calls = repeated(count, (n) => `        System.out.println(length${n}(${n + 2}));\n`);
  const main = `    public static void main(String[] args) {\n${calls}    }\n`;
  return { name: 'Plain.java', text: `public class Plain {\n${repeated(count, javaFunction)}${main}}\n` };
}

const javaFunction = (n: number): string => `    static float length${n}(int count) {
        float total = 0;
        for (int i = 0; i < count; i++) {
            float x = i * ${n}.5f;
            float y = x < 4 ? x * x : 1 - x;
            total += (float) Math.sqrt(x * x + y * y);
        }
        float mean = total / count;
        return Math.max(mean, 1);
    }

`;

const kotlinFunction = (n: number): string => `fun length${n}(count: Int): Float {
    var total = 0f
    for (i in 0 until count) {
        val x = i * ${n}.5f
        val y = if (x < 4) x * x else 1 - x
        total += kotlin.math.sqrt(x * x + y * y)
    }
    val mean = total / count
    return maxOf(mean, 1f)
}

`;

const javaView = (gauges: number): string => `import android.content.Context;
import android.graphics.*;
import android.util.AttributeSet;
import android.view.View;

public class Dashboard extends View {
    private final Paint stroke = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final Paint fill = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final RectF oval = new RectF();
    private final Path needle = new Path();
    private final Matrix turn = new Matrix();
    private float ${EDITED}f;
    private float radius;

    public Dashboard(Context context, AttributeSet attrs) {
        super(context, attrs);
        float density = getResources().getDisplayMetrics().density;
        stroke.setStyle(Paint.Style.STROKE);
        stroke.setStrokeCap(Paint.Cap.ROUND);
        stroke.setStrokeWidth(4 * density);
        fill.setTextSize(14 * density);
        fill.setTextAlign(Paint.Align.CENTER);
    }

    @Override
    protected void onSizeChanged(int w, int h, int oldW, int oldH) {
        radius = Math.min(w, h) / 5f;
        oval.set(-radius, -radius, radius, radius);
    }

    @Override
    protected void onDraw(Canvas canvas) {
${repeated(gauges, (n) => `        drawGauge${n}(canvas);\n`)}    }
${repeated(gauges, javaGauge)}}
`;

const javaGauge = (n: number): string => `
    private void drawGauge${n}(Canvas canvas) {
        float share = Math.min(1, progress + ${n % 6} * 0.1f);
        canvas.save();
        canvas.translate(getWidth() * ${n % 2 ? '0.75f' : '0.25f'}, getHeight() * ${(n >> 1) % 3}.5f / 3);

        // The track and the filled part.
        stroke.setColor(0xFFE0E0E0);
        canvas.drawArc(oval, 135, 270, false, stroke);
        stroke.setColor(share > 0.8f ? Color.RED : Color.rgb(40, 120, 220));
        canvas.drawArc(oval, 135, 270 * share, false, stroke);

        drawTicks${n}(canvas);
        buildNeedle${n}(share);
        fill.setColor(Color.DKGRAY);
        canvas.drawPath(needle, fill);
        canvas.drawCircle(0, 0, radius / 12, fill);
        canvas.drawText(Math.round(share * 100) + "%", 0, radius * 0.7f, fill);
        canvas.restore();
    }

    private void drawTicks${n}(Canvas canvas) {
        stroke.setColor(Color.GRAY);
        for (int i = 0; i <= 8; i++) {
            double angle = Math.toRadians(135 + i * 270f / 8);
            float x = (float) Math.cos(angle);
            float y = (float) Math.sin(angle);
            float inner = radius * (i % 2 == 0 ? 0.75f : 0.82f);
            canvas.drawLine(x * inner, y * inner, x * radius * 0.9f, y * radius * 0.9f, stroke);
        }
    }

    private void buildNeedle${n}(float share) {
        needle.reset();
        needle.moveTo(0, -radius / 20);
        needle.lineTo(radius * 0.7f, 0);
        needle.lineTo(0, radius / 20);
        needle.close();

        turn.reset();
        turn.postRotate(135 + 270 * share);
        needle.transform(turn);
    }
`;

const kotlinView = (gauges: number): string => `import android.content.Context
import android.graphics.*
import android.util.AttributeSet
import android.view.View
import kotlin.math.*

class Dashboard @JvmOverloads constructor(context: Context, attrs: AttributeSet? = null) : View(context, attrs) {
    private val density = resources.displayMetrics.density
    private val stroke = Paint(Paint.ANTI_ALIAS_FLAG).apply {
        style = Paint.Style.STROKE
        strokeCap = Paint.Cap.ROUND
        strokeWidth = 4 * density
    }
    private val fill = Paint(Paint.ANTI_ALIAS_FLAG).apply {
        textSize = 14 * density
        textAlign = Paint.Align.CENTER
    }
    private val oval = RectF()
    private val needle = Path()
    private val turn = Matrix()
    private var ${EDITED}f
    private var radius = 0f

    override fun onSizeChanged(w: Int, h: Int, oldW: Int, oldH: Int) {
        radius = min(w, h) / 5f
        oval.set(-radius, -radius, radius, radius)
    }

    override fun onDraw(canvas: Canvas) {
${repeated(gauges, (n) => `        drawGauge${n}(canvas)\n`)}    }
${repeated(gauges, kotlinGauge)}}
`;

const kotlinGauge = (n: number): string => `
    private fun drawGauge${n}(canvas: Canvas) {
        val share = (progress + ${n % 6} * 0.1f).coerceAtMost(1f)
        canvas.save()
        canvas.translate(width * ${n % 2 ? '0.75f' : '0.25f'}, height * ${(n >> 1) % 3}.5f / 3)

        // The track and the filled part.
        stroke.color = 0xFFE0E0E0.toInt()
        canvas.drawArc(oval, 135f, 270f, false, stroke)
        stroke.color = if (share > 0.8f) Color.RED else Color.rgb(40, 120, 220)
        canvas.drawArc(oval, 135f, 270 * share, false, stroke)

        drawTicks${n}(canvas)
        buildNeedle${n}(share)
        fill.color = Color.DKGRAY
        canvas.drawPath(needle, fill)
        canvas.drawCircle(0f, 0f, radius / 12, fill)
        canvas.drawText("\${(share * 100).roundToInt()}%", 0f, radius * 0.7f, fill)
        canvas.restore()
    }

    private fun drawTicks${n}(canvas: Canvas) {
        stroke.color = Color.GRAY
        for (i in 0..8) {
            val angle = Math.toRadians(135 + i * 270.0 / 8)
            val x = cos(angle).toFloat()
            val y = sin(angle).toFloat()
            val inner = radius * if (i % 2 == 0) 0.75f else 0.82f
            canvas.drawLine(x * inner, y * inner, x * radius * 0.9f, y * radius * 0.9f, stroke)
        }
    }

    private fun buildNeedle${n}(share: Float) = with(needle) {
        reset()
        moveTo(0f, -radius / 20)
        lineTo(radius * 0.7f, 0f)
        lineTo(0f, radius / 20)
        close()

        turn.reset()
        turn.postRotate(135 + 270 * share)
        transform(turn)
    }
`;
