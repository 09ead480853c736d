fun polygon(name: String, vararg points: Float, closed: Boolean = false) = "$name ${points.toList()} $closed"

fun <T> firstOf(vararg items: T) = items.firstOrNull()

fun clear(vararg values: Int) {
    values[0] = 0
}

fun main() {
    val middle = floatArrayOf(2f, 3f)
    println(polygon("none")) // expect: none [] false
    println(polygon("spread", 1f, *middle, 4f, closed = true)) // expect: spread [1.0, 2.0, 3.0, 4.0] true
    println(polygon(points = middle, name = "named")) // expect: named [2.0, 3.0] false
    println("${firstOf<Int>()} ${firstOf(*arrayOf("a", "b"))} ${firstOf(listOf(1, 2))}") // expect: null a [1, 2]
    val kept = intArrayOf(5)
    clear(*kept)
    println(kept[0]) // expect: 5
}
