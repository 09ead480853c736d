package com.example.views

import android.content.Context
import android.graphics.Canvas
import android.graphics.DashPathEffect
import android.graphics.LinearGradient
import android.graphics.Paint
import android.graphics.Path
import android.graphics.PointF
import android.graphics.RectF
import android.graphics.Shader
import android.util.AttributeSet
import android.view.MotionEvent
import android.view.View
import kotlin.math.hypot

/** An easing curve. Turn on touch in the panel, and drag its two handles. */
class CurveEditorView @JvmOverloads constructor(context: Context, attrs: AttributeSet? = null) : View(context, attrs) {
    private val plot = RectF()
    private val curve = Path()
    private val handles = listOf(PointF(), PointF())
    private var dragged: PointF? = null

    private val gridPaint = strokePaint(R.color.track, 1.dp)
    private val curvePaint = strokePaint(R.color.accent, 5.dp)
    private val armPaint = strokePaint(R.color.faint_ink, 2.dp).apply {
        pathEffect = DashPathEffect(floatArrayOf(4.dp, 5.dp), 0f)
    }
    private val dotPaint = Paint(Paint.ANTI_ALIAS_FLAG)

    override fun onSizeChanged(w: Int, h: Int, oldw: Int, oldh: Int) {
        plot.set(paddingLeft.toFloat(), paddingTop.toFloat(), (w - paddingRight).toFloat(), (h - paddingBottom).toFloat())
        handles[0].set(plot.left + plot.width() * 0.7f, plot.bottom - plot.height() * 0.1f)
        handles[1].set(plot.left + plot.width() * 0.25f, plot.top + plot.height() * 0.1f)
        val (from, to) = listOf(R.color.teal, R.color.accent).map { context.getColor(it) }
        curvePaint.shader = LinearGradient(plot.left, plot.bottom, plot.right, plot.top, from, to, Shader.TileMode.CLAMP)
    }

    override fun onDraw(canvas: Canvas) {
        for (line in 0..4) {
            val x = plot.left + plot.width() * line / 4
            val y = plot.top + plot.height() * line / 4
            canvas.drawLine(x, plot.top, x, plot.bottom, gridPaint)
            canvas.drawLine(plot.left, y, plot.right, y, gridPaint)
        }

        val (first, second) = handles
        canvas.drawLine(plot.left, plot.bottom, first.x, first.y, armPaint)
        canvas.drawLine(plot.right, plot.top, second.x, second.y, armPaint)
        curve.rewind()
        curve.moveTo(plot.left, plot.bottom)
        curve.cubicTo(first.x, first.y, second.x, second.y, plot.right, plot.top)
        canvas.drawPath(curve, curvePaint)

        for (handle in handles) {
            dotPaint.color = context.getColor(R.color.coral)
            dotPaint.alpha = 60
            canvas.drawCircle(handle.x, handle.y, if (handle === dragged) 24.dp else 15.dp, dotPaint)
            dotPaint.alpha = 255
            canvas.drawCircle(handle.x, handle.y, 8.dp, dotPaint)
        }
    }

    override fun onTouchEvent(event: MotionEvent): Boolean {
        when (event.actionMasked) {
            MotionEvent.ACTION_DOWN -> dragged = handles.firstOrNull { hypot(it.x - event.x, it.y - event.y) < 32.dp } ?: return false
            MotionEvent.ACTION_MOVE -> dragged?.set(event.x.coerceIn(plot.left, plot.right), event.y.coerceIn(0f, height.toFloat()))
            else -> dragged = null
        }
        invalidate()
        return true
    }

    private val Int.dp: Float
        get() = this * resources.displayMetrics.density

    private fun strokePaint(colorId: Int, width: Float) = Paint(Paint.ANTI_ALIAS_FLAG).apply {
        color = context.getColor(colorId)
        style = Paint.Style.STROKE
        strokeWidth = width
        strokeCap = Paint.Cap.ROUND
    }
}
