import androidx.core.graphics.*

val bitmap = createBitmap(3, 1).applyCanvas {
    withTranslation(x = 1f) {
        withClip(0, 0, 1, 1) { drawColor("#FF0000".toColorInt()) }
        println(saveCount) // expect: 2
    }
    println(matrix.isIdentity) // expect: true
    try {
        withScale(2f, 2f) { error("stop") }
    } catch (e: IllegalStateException) {
        println(saveCount) // expect: 1
    }
}
bitmap[2, 0] = Color.BLUE
println("${bitmap[0, 0]} ${bitmap[1, 0].red} ${bitmap[2, 0].blue}") // expect: 0 255 255
println(bitmap.scale(6, 2).width) // expect: 6

val (alpha, red) = 0x337f3010
println("$alpha $red") // expect: 51 127
println((Color.BLUE.toColor() + 0x80FF0000.toInt().toColor()).toArgb().red) // expect: 128

val picture = Picture().record(3, 1) { drawColor(Color.GREEN) }
println(Bitmap.createBitmap(picture)[1, 0] == Color.GREEN) // expect: true
