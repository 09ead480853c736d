import kotlin.math.max

class Dial {
    fun max(a: Float, b: Float) = "member"
    fun pick() = "${max(1f, 2f)} ${max(1, 2)}"
}

operator fun Long.rangeTo(end: Double) = this..end.toLong()

operator fun Array<String>.get(row: Int, column: Int) = this[row * 2 + column]

val Int.later: () -> Int get() = { this + 1 }
val Long.later get() = toInt().later()

fun applied(change: Int.() -> Int) = 2.change()

fun main() {
    println(Dial().pick()) // expect: member 2
    println("${1L..2.5} ${arrayOf("a", "b", "c")[1, 0]} ${4L.later}") // expect: 1..2 c 5
    val plain: (Int) -> Int = { it * 3 }
    println("${applied(plain)} ${listOf(1L).map(Long::later)}") // expect: 6 [2]
    val groups = HashMap<String, MutableList<Int>>()
    groups.getOrPut("a") { mutableListOf() } += 1
    var small = 127.toByte()
    small++
    println("$groups $small") // expect: {a=[1]} -128
}
