// Fill types
// What counts as inside a path.
//
// The outline of a star goes round its middle twice. WINDING
// fills that part, and EVEN_ODD leaves it open.
val star = Path()
for (tip in 0 until 5) {
    val angle = Math.toRadians(tip * 144.0 - 90)
    val x = 150 + 125 * Math.cos(angle).toFloat()
    val y = 160 + 125 * Math.sin(angle).toFloat()
    if (tip == 0) star.moveTo(x, y) else star.lineTo(x, y)
}
star.close()

val fill = Paint(Paint.ANTI_ALIAS_FLAG).apply { color = 0xFFFFB300.toInt() }
val label = Paint(Paint.ANTI_ALIAS_FLAG).apply { textSize = 26f; color = 0xFF78909C.toInt() }

for (type in Path.FillType.values()) {
    canvas.save()
    canvas.translate(type.ordinal % 2 * 330f, type.ordinal / 2 * 370f)
    canvas.drawText(type.name, 10f, 335f, label)

    // An inverse type fills everything outside the path, as
    // far as the clip.
    canvas.clipRect(0, 0, 300, 300)
    star.fillType = type
    canvas.drawPath(star, fill)
    canvas.restore()
}
