class Paint {
    var width = 1f
    var color = "black"
    fun set(width: Float) {
        this.width = width
    }
}

class Dial {
    val color = "dial's"
    val size = 8f

    fun paint(width: Float) = Paint().apply {
        val half = width / 2
        set(half + size)
        color = "${this@Dial.color} not $color"
    }
}

fun main() {
    val paint = Dial().paint(6f)
    println("${paint.width} ${paint.color}") // expect: 11.0 dial's not black
    println(paint.let { it.width * 2 }.also { println("also $it") }.run { toInt() + 1 })
    // expect: also 22.0
    // expect: 23
    println(with(paint) { width > 1 && color.isNotEmpty() }) // expect: true
    println("${5.takeIf { it > 9 }} ${5.takeUnless { it > 9 }} ${run { 1 + 1 }}") // expect: null 5 2
    val width = 99f
    paint.apply { println("$width ${this.width}") } // expect: 99.0 11.0
    paint.apply { "text".apply { println("$length $color") } } // expect: 4 dial's not black
}
