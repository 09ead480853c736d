// Each `warns:` line must get that diagnostic. No other line may get a warning.
val paint = Paint()
val arrow = Path().apply { addRect(0f, 0f, 40f, 10f, Path.Direction.CW) }

val lost = Matrix().apply {
    postTranslate(50f, 50f)
    setRotate(30f) // warns: discarded-transform
}
arrow.transform(lost)
lost.setTranslate(60f, 60f)
arrow.transform(lost)

val flat = Matrix()
val back = Matrix()
flat.setScale(0f, 1f)
flat.invert(back) // warns: singular-matrix
if (!flat.invert(back)) back.reset()

canvas.drawRect(Rect(200, 200, 80, 40), paint) // warns: inverted-rect

val done = 30
val total = 80
val dial = RectF(10f, 10f, 110f, 110f)
canvas.drawArc(dial, -90f, done / total * 360f, true, paint) // warns: integer-division
canvas.drawCircle((101 / 2).toFloat(), (101 / 2).toFloat(), 20f, paint)

arrow.arcTo(dial, 0f, 360f) // warns: full-sweep-arc
canvas.drawArc(dial, 0f, 360f, false, paint)

canvas.rotate(atan2(3f, 4f)) // warns: radians-as-degrees
canvas.rotate(Math.toDegrees(atan2(3.0, 40.0)).toFloat())

paint.color = 0x3366CC // warns: transparent-color
canvas.drawPath(arrow, paint)
paint.alpha = 128
paint.color = Color.BLUE // warns: alpha-overwritten
canvas.drawPath(arrow, paint)
paint.color = R.color.accent // warns: resource-id-as-color

canvas.save() // warns: unbalanced-save
