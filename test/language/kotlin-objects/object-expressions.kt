abstract class Listener(val name: String) {
    abstract fun onEvent(value: Int)
}

fun interface Easing {
    fun at(t: Float): Float
    fun reversed() = Easing { 1 - at(it) }
}

fun sample(easing: Easing) = easing.at(0.25f)

fun main() {
    var total = 0
    val listener = object : Listener("sum"), Runnable {
        var calls = 0
        override fun onEvent(value: Int) {
            total += value
            calls++
        }

        override fun run() = onEvent(100)
    }
    listener.onEvent(1)
    listener.run()
    println("${listener.name} $total ${listener.calls}") // expect: sum 101 2
    val point = object {
        val x = 1
        val y = x + 1
    }
    println(point.x + point.y) // expect: 3
    val square = Easing { it * it }
    println("${sample(square)} ${sample(square.reversed())} ${sample { t -> t * 2 }}") // expect: 0.0625 0.9375 0.5
    Runnable { println("a Java interface") }.run() // expect: a Java interface
}
