// The same mistakes, spread over properties, scope functions and extensions.
class Gauge(val done: Int = 30, val total: Int = 80) {
    private val brand = 0x3366CC
    private val accent get() = R.color.accent
    private val fraction get() = done / total // warns: integer-division
    private val heading = PI.toFloat() / 4
    private val area = RectF(300f, 300f, 100f, 50f)
    private val paint = Paint().apply {
        alpha = 100
        color = Color.RED // warns: alpha-overwritten
    }

    private fun Canvas.turn(angle: Float) {
        save() // warns: unbalanced-save
        rotate(angle) // warns: radians-as-degrees
    }

    fun draw(canvas: Canvas) = with(canvas) {
        val place = Matrix().also { it.preScale(0f, 2f) }
        place.setScale(0f, 1f) // warns: discarded-transform
        Matrix().also { place.invert(it) } // warns: singular-matrix
        drawOval(area, paint) // warns: inverted-rect
        paint.color = brand // warns: transparent-color
        turn(heading)
        drawArc(0f, 0f, 100f, 100f, 0f, 360f * fraction, true, paint)
        drawColor(accent) // warns: resource-id-as-color
        Path().arcTo(0f, 0f, 50f, 50f, 0f, -720f, true) // warns: full-sweep-arc
    }
}
