fun Int.kind() = "Int"
fun Long.kind() = "Long"
fun Number.kind() = "Number"
fun Any?.kind() = "Any?"
fun CharSequence.kind() = "CharSequence"
fun List<*>.kind() = "List"
fun IntArray.kind() = "IntArray"
fun Array<String>.kind() = "Array"
fun (() -> Int).kind() = "function"

fun Float.coerceIn(limit: Float) = coerceIn(-limit, limit)
fun String.uppercase() = "shadowed"

operator fun Pair<Int, Int>.plus(other: Pair<Int, Int>) = first + other.first to second + other.second
operator fun Float.times(text: String) = text.repeat(toInt())
inline val Int.isEven get() = this and 1 == 0

fun main() {
    println(listOf(1.kind(), 1L.kind(), 1f.kind(), 'c'.kind(), null.kind(), "s".kind(), StringBuilder().kind()))
    // expect: [Int, Long, Number, Any?, Any?, CharSequence, CharSequence]
    println(listOf(listOf(1).kind(), setOf(1).kind(), intArrayOf().kind(), arrayOf("a").kind(), { 1 }.kind()))
    // expect: [List, Any?, IntArray, Array, function]
    val any: Any = 1
    println("${any.kind()} ${if (any is Int) any.kind() else ""}") // expect: Any? Int
    println("${9f.coerceIn(2f)} ${"a".uppercase()} ${(1 to 2) + (3 to 4)} ${2f * "ab"} ${4.isEven}")
    // expect: 2.0 shadowed (4, 6) abab true
}
