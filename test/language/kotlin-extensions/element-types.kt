class Slice(val value: Float)

fun List<Slice>.sum(): Float = map { it.value }.sum()

@JvmName("describeInts")
fun List<Int>.describe() = "ints"

fun List<String>.describe() = "strings"

fun List<Slice>.depth(): Int = if (isEmpty()) 0 else 1 + drop(1).depth()

fun main() {
    println(listOf(Slice(1f), Slice(2f)).sum()) // expect: 3.0
    println(emptyList<Slice>().sum()) // expect: 0.0
    println(listOf("a").describe()) // expect: strings
    println(listOf(1).describe()) // expect: ints
    println(listOf(Slice(1f)).depth()) // expect: 1
}
