// Reflection
// A negative scale, and why it needs a pivot.
//
// Without one it mirrors about the top of the canvas, where
// nothing can be seen.
val waterLine = 300f

val boat = Path().apply {
    moveTo(100f, 240f)
    lineTo(400f, 240f)
    lineTo(350f, waterLine)
    lineTo(140f, waterLine)
    close()
    moveTo(230f, 225f)
    lineTo(230f, 40f)
    lineTo(370f, 225f)
    close()
}
val paint = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = 0xFF1E88E5.toInt() }
canvas.drawPath(boat, paint)

// Delete the last two arguments to see where the reflection
// goes without its pivot.
val mirror = Matrix()
mirror.setScale(1f, -1f, 0f, waterLine)

canvas.save()
canvas.concat(mirror)
paint.alpha = 80
canvas.drawPath(boat, paint)
canvas.restore()
