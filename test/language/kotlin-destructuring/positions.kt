class Size(private val width: Int, private val height: Int) {
    operator fun component1() = width
    operator fun component2() = height
}

operator fun Int.component1() = this / 10
operator fun Int.component2() = this % 10

fun main() {
    val (width, height) = Size(3, 4)
    var (tens: Int, ones) = 57
    tens += ones--
    val (_, second, third) = listOf("a", "b", "c")
    val (x, y) = floatArrayOf(1f, 2f)
    println("$width $height $tens $ones $second $third ${x + y}") // expect: 3 4 12 6 b c 3.0
    for ((key, value) in mapOf("k" to 1)) println("$key=$value") // expect: k=1
    for ((index, letter) in listOf('p', 'q').withIndex()) println("$index$letter")
    // expect: 0p
    // expect: 1q
    println(listOf(1 to 2, 3 to 4).mapIndexed { index, (a, b) -> index + a * b }) // expect: [2, 13]
    println(mapOf(1 to "one").map { (number, name) -> name + number }) // expect: [one1]
}
