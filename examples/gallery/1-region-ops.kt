// The six Region ops
// Two rectangles, combined in each way.
//
// A Region is a set of whole pixels, kept as rectangles.
val first = Rect(20, 20, 180, 140)
val second = Rect(100, 80, 260, 200)

val fill = Paint().apply { color = 0xFF3DDC84.toInt() }
val outline = Paint().apply { style = Paint.Style.STROKE; strokeWidth = 2f; color = 0xFF78909C.toInt() }
val label = Paint(Paint.ANTI_ALIAS_FLAG).apply { textSize = 24f; color = 0xFF78909C.toInt() }

for (op in Region.Op.values()) {
    canvas.save()
    canvas.translate(op.ordinal % 2 * 320f, op.ordinal / 2 * 270f)

    // Put the cursor on op() to see both operands and the
    // result.
    val result = Region(first)
    result.op(second, op)

    canvas.drawPath(result.boundaryPath, fill)
    canvas.drawRect(first, outline)
    canvas.drawRect(second, outline)
    canvas.drawText(op.name, 20f, 235f, label)
    canvas.restore()
}
