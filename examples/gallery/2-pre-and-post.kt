// Pre and post order
// The same two operations, in both orders.
//
// post acts on a point after the rest of the matrix, and pre
// before it.
val box = RectF(0f, 0f, 100f, 60f)

// Hover over postScale and preScale to read the order in
// which a point meets the operations.
val moveThenScale = Matrix()
moveThenScale.setTranslate(150f, 100f)
moveThenScale.postScale(2f, 2f)

val scaleThenMove = Matrix()
scaleThenMove.setTranslate(150f, 100f)
scaleThenMove.preScale(2f, 2f)

// Scaling afterwards doubles the move too, so this one lands
// twice as far away.
val afterPost = RectF()
moveThenScale.mapRect(afterPost, box)

val afterPre = RectF()
scaleThenMove.mapRect(afterPre, box)
