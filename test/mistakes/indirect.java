// The same mistakes, spread over fields, variables and helper methods.
class Gauge {
    static final int BRAND = 0x3366CC;
    final Paint paint = new Paint();
    final Matrix place = new Matrix();
    final RectF area = new RectF();
    int done = 30, total = 80;
    int accent = R.color.accent;
    float heading = (float) (Math.PI / 4);

    Gauge() {
        place.postScale(2, 2);
        paint.setAlpha(100);
        area.set(300, 300, 100, 50);
    }

    float fraction() {
        return done / total; // warns: integer-division
    }

    void tint(int color) {
        paint.setColor(color); // warns: transparent-color
    }

    void turn(Canvas canvas, float angle) {
        canvas.save(); // warns: unbalanced-save
        canvas.rotate(angle); // warns: radians-as-degrees
    }

    void draw(Canvas canvas) {
        canvas.save();
        place.setRotate(10); // warns: discarded-transform
        canvas.concat(place);
        paint.setColor(Color.RED); // warns: alpha-overwritten
        canvas.drawOval(area, paint); // warns: inverted-rect
        tint(BRAND);
        turn(canvas, heading * 2);
        float sweep = 360 * fraction();
        canvas.drawArc(0, 0, 100, 100, 0, sweep, true, paint);
        paint.setColor(accent); // warns: resource-id-as-color

        Matrix flat = new Matrix();
        flat.setScale(done - 30, 1);
        boolean inverted = flat.invert(place); // warns: singular-matrix
        float whole = 4 * 90;
        new Path().addArc(0, 0, 50, 50, 45, whole); // warns: full-sweep-arc
        canvas.restore();
    }
}
