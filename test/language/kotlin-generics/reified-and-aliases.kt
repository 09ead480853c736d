typealias Points = List<Pair<Int, Int>>
typealias Change<T> = (T) -> T
typealias Text = StringBuilder

class Box<out T : Any>(val value: T) {
    fun <R : Any> map(change: (T) -> R) = Box(change(value))
}

inline fun <reified T> List<*>.countOf() = count { it is T }
inline fun <reified T : Any> nameOf() = T::class.simpleName

fun <T> twice(value: T, change: Change<T>): T where T : Any, T : Comparable<T> = change(change(value))

fun main() {
    val points: Points = listOf(1 to 2)
    println(Box(points).map { it.size }.map<String> { "size $it" }.value) // expect: size 1
    val mixed = listOf(1, "a", 2f, 3, null)
    println("${mixed.countOf<Int>()} ${mixed.countOf<Number>()} ${mixed.countOf<String?>()} ${nameOf<Box<Int>>()}")
    // expect: 2 3 2 Box
    println(mixed.filterIsInstance<String>()) // expect: [a]
    println(Text("n=").append(twice(3) { it * it })) // expect: n=81
}
