val paint = Paint()
paint.color = 0x3366CC
canvas.drawCircle(50f, 50f, 40f, paint)
if (paint.strokeWidth > 0) println("never")
