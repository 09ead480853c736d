package com.example.views

import android.animation.ObjectAnimator
import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.util.AttributeSet
import android.view.View
import android.view.animation.OvershootInterpolator

/** A week of bars that spring up. Its public properties are inputs in the panel. */
class WeekChartView @JvmOverloads constructor(context: Context, attrs: AttributeSet? = null) : View(context, attrs) {
    var highlightedDay = 4
    var barColor = context.getColor(R.color.accent)
    var barFraction = 0.55f

    private val shares = floatArrayOf(0.42f, 0.66f, 0.5f, 0.74f, 0.88f, 0.34f, 0.58f)
    private val days = resources.getStringArray(R.array.weekdays)
    private val barPaint = Paint(Paint.ANTI_ALIAS_FLAG)
    private val dayPaint = Paint(Paint.ANTI_ALIAS_FLAG).apply {
        textAlign = Paint.Align.CENTER
        textSize = resources.getDimension(R.dimen.label_text)
    }

    var growth = 0f
        set(value) {
            field = value
            invalidate()
        }

    override fun onAttachedToWindow() {
        super.onAttachedToWindow()
        ObjectAnimator.ofFloat(this, "growth", 0f, 1f).apply {
            duration = 900
            interpolator = OvershootInterpolator(1.5f)
            start()
        }
    }

    override fun onDraw(canvas: Canvas) {
        val slot = (width - paddingLeft - paddingRight) / shares.size.toFloat()
        val half = slot * barFraction / 2
        val top = paddingTop.toFloat()
        val baseline = (height - paddingBottom).toFloat()
        val floor = baseline - dayPaint.textSize * 1.7f

        shares.forEachIndexed { day, share ->
            val x = paddingLeft + slot * (day + 0.5f)
            val isHighlighted = day == highlightedDay
            barPaint.color = context.getColor(R.color.track)
            canvas.drawRoundRect(x - half, top, x + half, floor, half, half, barPaint)
            if (growth > 0) {
                barPaint.color = if (isHighlighted) context.getColor(R.color.coral) else barColor
                canvas.drawRoundRect(x - half, floor - (floor - top) * share * growth, x + half, floor, half, half, barPaint)
            }
            dayPaint.color = context.getColor(if (isHighlighted) R.color.ink else R.color.faint_ink)
            canvas.drawText(days[day], x, baseline, dayPaint)
        }
    }
}
