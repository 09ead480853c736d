class Canvas(val name: String) {
    val drawn = mutableListOf<String>()
}

open class Dial(val name: String, private val density: Float) {
    private val Int.dp get() = this * density

    open fun Canvas.mark(size: Int) {
        drawn += "$name/${this@Dial.name}/${size.dp}"
    }

    fun draw(canvas: Canvas) {
        canvas.mark(1)
        with(canvas) { mark(2) }
    }
}

class BoldDial : Dial("bold", 1f) {
    override fun Canvas.mark(size: Int) {
        drawn += "bold $size"
    }
}

fun String.framed(): String {
    fun Int.stars() = "*".repeat(this) + this@framed
    return 2.stars()
}

fun main() {
    val canvas = Canvas("canvas")
    Dial("dial", 2f).draw(canvas)
    BoldDial().run { canvas.mark(3) }
    println(canvas.drawn) // expect: [canvas/dial/2.0, canvas/dial/4.0, bold 3]
    println("x".framed()) // expect: **x
}
