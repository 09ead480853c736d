import androidx.core.graphics.*

val a = Rect(0, 0, 10, 10)
val b = Rect(5, 5, 20, 20)
val (left, _, right, _) = a + b
println("$left $right ${a and b} ${a or b}") // expect: 0 20 Rect(5, 5 - 10, 10) Rect(0, 0 - 20, 20)
println("${a - b} ${a - Point(1, 2)} ${a * 2}") // expect: SkRegion((0,0,10,5)(0,5,5,10)) Rect(-1, -2 - 9, 8) Rect(0, 0 - 20, 20)
println("${Point(5, 5) in a} ${RectF(0.5f, 0.5f, 1.5f, 1.5f).toRect()}") // expect: true Rect(0, 0 - 2, 2)
println((a.toRectF() + 0.5f).transform(scaleMatrix(sy = 2f))) // expect: RectF(0.5, 1.0, 10.5, 21.0)

val (x, y) = -(PointF(1f, 2f) * 2f - 0.5f)
println("$x $y ${Point(3, 5) / 2f} ${PointF(-1.9f, 1.9f).toPoint()}") // expect: -1.5 -3.5 Point(2, 3) Point(-1, 1)

val both = a.toRegion() + b
println(!both) // expect: SkRegion((10,0,20,5)(0,10,5,20))
for (piece in both and Rect(0, 0, 99, 5)) println(piece) // expect: Rect(0, 0 - 10, 5)
(both xor both).forEach { println(it) }
println((translationMatrix(1f, 2f) * scaleMatrix(3f, 4f)).values().toList()) // expect: [3.0, 0.0, 1.0, 0.0, 4.0, 2.0, 0.0, 0.0, 1.0]

val shared = RectF()
(a.toRegion().boundaryPath and b.toRegion().boundaryPath).computeBounds(shared, true)
println(shared) // expect: RectF(5.0, 5.0, 10.0, 10.0)
val line = Path().apply { moveTo(9f, 9f); moveTo(0f, 0f); lineTo(3f, 4f); fillType = Path.FillType.EVEN_ODD }
println(line.flatten()) // expect: [PathSegment{start=PointF(0.0, 0.0), startFraction=0.0, end=PointF(3.0, 4.0), endFraction=1.0}]
