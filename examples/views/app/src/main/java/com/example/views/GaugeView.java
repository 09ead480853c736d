package com.example.views;

import android.animation.ValueAnimator;
import android.content.Context;
import android.content.res.TypedArray;
import android.graphics.Canvas;
import android.graphics.LinearGradient;
import android.graphics.Paint;
import android.graphics.RectF;
import android.graphics.Shader;
import android.graphics.Typeface;
import android.graphics.drawable.Drawable;
import android.util.AttributeSet;
import android.view.View;
import android.view.animation.DecelerateInterpolator;

/** A gauge that sweeps up to its level. Try the attributes, night mode and the time slider. */
public class GaugeView extends View {
    private static final float START_ANGLE = 135f;
    private static final float FULL_SWEEP = 270f;
    private static final int TICKS = 28;

    private final Paint arcPaint = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final Paint trackPaint = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final Paint tickPaint = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final Paint valuePaint = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final Paint labelPaint = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final RectF oval = new RectF();
    private final ValueAnimator sweepUp;
    private final Drawable bolt;
    private final String label;
    private final int startColor;
    private final int endColor;
    private final float thickness;
    private final boolean showTicks;
    private float shownLevel;

    public GaugeView(Context context, AttributeSet attrs) {
        super(context, attrs);
        TypedArray a = context.obtainStyledAttributes(attrs, R.styleable.GaugeView);
        float level = a.getFloat(R.styleable.GaugeView_level, 0.5f);
        label = a.getString(R.styleable.GaugeView_label);
        startColor = a.getColor(R.styleable.GaugeView_startColor, context.getColor(R.color.teal));
        endColor = a.getColor(R.styleable.GaugeView_endColor, context.getColor(R.color.accent));
        thickness = a.getDimension(R.styleable.GaugeView_thickness, getResources().getDimension(R.dimen.gauge_thickness));
        showTicks = a.getBoolean(R.styleable.GaugeView_showTicks, true);
        Paint.Cap cap = a.getInt(R.styleable.GaugeView_ends, 0) == 0 ? Paint.Cap.ROUND : Paint.Cap.BUTT;
        a.recycle();

        arcPaint.setStyle(Paint.Style.STROKE);
        arcPaint.setStrokeWidth(thickness);
        arcPaint.setStrokeCap(cap);
        trackPaint.set(arcPaint);
        trackPaint.setColor(context.getColor(R.color.track));
        tickPaint.setStrokeWidth(2 * getResources().getDisplayMetrics().density);
        tickPaint.setStrokeCap(Paint.Cap.ROUND);
        valuePaint.setColor(context.getColor(R.color.ink));
        valuePaint.setTextAlign(Paint.Align.CENTER);
        valuePaint.setTypeface(Typeface.DEFAULT_BOLD);
        labelPaint.setColor(context.getColor(R.color.faint_ink));
        labelPaint.setTextAlign(Paint.Align.CENTER);
        labelPaint.setTextSize(getResources().getDimension(R.dimen.label_text));
        bolt = context.getDrawable(R.drawable.bolt);

        sweepUp = ValueAnimator.ofFloat(0f, level).setDuration(1200);
        sweepUp.setInterpolator(new DecelerateInterpolator());
        sweepUp.addUpdateListener(animator -> {
            shownLevel = (float) animator.getAnimatedValue();
            invalidate();
        });
    }

    @Override
    protected void onAttachedToWindow() {
        super.onAttachedToWindow();
        sweepUp.start();
    }

    @Override
    protected void onDetachedFromWindow() {
        sweepUp.cancel();
        super.onDetachedFromWindow();
    }

    @Override
    protected void onSizeChanged(int width, int height, int oldWidth, int oldHeight) {
        float room = Math.min(width - getPaddingLeft() - getPaddingRight(), height - getPaddingTop() - getPaddingBottom());
        float radius = (room - thickness) / 2;
        oval.set(-radius, -radius, radius, radius);
        oval.offset(width / 2f, height / 2f);
        arcPaint.setShader(new LinearGradient(oval.left, 0, oval.right, 0, startColor, endColor, Shader.TileMode.CLAMP));
        valuePaint.setTextSize(radius * 0.48f);

        int left = Math.round(oval.centerX()) - bolt.getIntrinsicWidth() / 2;
        int bottom = Math.round(oval.bottom);
        bolt.setBounds(left, bottom - bolt.getIntrinsicHeight(), left + bolt.getIntrinsicWidth(), bottom);
    }

    @Override
    protected void onDraw(Canvas canvas) {
        canvas.drawArc(oval, START_ANGLE, FULL_SWEEP, false, trackPaint);
        if (shownLevel > 0) {
            canvas.drawArc(oval, START_ANGLE, FULL_SWEEP * shownLevel, false, arcPaint);
        }
        if (showTicks) {
            drawTicks(canvas);
        }
        String value = getResources().getString(R.string.percent, Math.round(shownLevel * 100));
        float baseline = oval.centerY() + valuePaint.getTextSize() * 0.25f;
        canvas.drawText(value, oval.centerX(), baseline, valuePaint);
        if (label != null) {
            canvas.drawText(label, oval.centerX(), baseline + labelPaint.getTextSize() * 1.6f, labelPaint);
        }
        bolt.draw(canvas);
    }

    private void drawTicks(Canvas canvas) {
        float outer = oval.width() / 2 - thickness * 1.1f;
        canvas.save();
        canvas.translate(oval.centerX(), oval.centerY());
        canvas.rotate(START_ANGLE);
        for (int tick = 0; tick < TICKS; tick++) {
            boolean isReached = tick <= shownLevel * (TICKS - 1);
            tickPaint.setColor(isReached ? labelPaint.getColor() : trackPaint.getColor());
            canvas.drawLine(outer * 0.93f, 0, outer, 0, tickPaint);
            canvas.rotate(FULL_SWEEP / (TICKS - 1));
        }
        canvas.restore();
    }
}
