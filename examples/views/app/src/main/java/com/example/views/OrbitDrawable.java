package com.example.views;

import android.animation.ValueAnimator;
import android.graphics.Canvas;
import android.graphics.ColorFilter;
import android.graphics.Paint;
import android.graphics.PixelFormat;
import android.graphics.Rect;
import android.graphics.drawable.Animatable;
import android.graphics.drawable.Drawable;
import android.view.animation.LinearInterpolator;

/** A spinner. Press play. */
public class OrbitDrawable extends Drawable implements Animatable {
    private static final int[] COLORS = {0xFF12B5A5, 0xFF4F5BF0, 0xFFFF6B5B};

    private final Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final ValueAnimator turn = ValueAnimator.ofFloat(0, 360).setDuration(2400);

    public OrbitDrawable() {
        paint.setStyle(Paint.Style.STROKE);
        paint.setStrokeCap(Paint.Cap.ROUND);
        turn.setInterpolator(new LinearInterpolator());
        turn.setRepeatCount(ValueAnimator.INFINITE);
        turn.addUpdateListener(animator -> invalidateSelf());
    }

    @Override
    public void draw(Canvas canvas) {
        Rect bounds = getBounds();
        float unit = Math.min(bounds.width(), bounds.height()) / 16f;
        float angle = (float) turn.getAnimatedValue();
        float x = bounds.exactCenterX();
        float y = bounds.exactCenterY();
        paint.setStrokeWidth(unit * 1.1f);
        for (int ring = 0; ring < COLORS.length; ring++) {
            float radius = unit * (7 - 2 * ring);
            paint.setColor(COLORS[ring]);
            canvas.drawArc(x - radius, y - radius, x + radius, y + radius, angle * (ring + 1), 250 - 40 * ring, false, paint);
        }
    }

    @Override
    public void start() {
        turn.start();
    }

    @Override
    public void stop() {
        turn.cancel();
    }

    @Override
    public boolean isRunning() {
        return turn.isRunning();
    }

    @Override
    public void setAlpha(int alpha) {
        paint.setAlpha(alpha);
    }

    @Override
    public void setColorFilter(ColorFilter filter) {
        paint.setColorFilter(filter);
    }

    @Override
    public int getOpacity() {
        return PixelFormat.TRANSLUCENT;
    }
}
