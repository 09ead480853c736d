fun counter(): () -> Int {
    var count = 0
    return { ++count }
}

tailrec fun sumTo(n: Int, total: Long = 0): Long = if (n == 0) total else sumTo(n - 1, total + n)

fun main() {
    val first = counter()
    val second = counter()
    first()
    println("${first()} ${second.invoke()}") // expect: 2 1
    val each = mutableListOf<() -> Int>()
    for (i in 1..2) each += { i }
    var shared = 0
    while (shared < 2) {
        val copy = shared++
        each += { copy * 10 + shared }
    }
    println(each.map { it() }) // expect: [1, 2, 2, 12]
    fun depth(n: Int): Int = if (n == 0) shared else depth(n - 1) + 1
    println(depth(3)) // expect: 5
    val plus = { a: Int -> { b: Int -> a + b } }
    val optional: ((Int) -> Int)? = null
    println("${plus(1)(2)} ${optional?.invoke(1)} ${listOf(1, 2).map { n -> listOf(10).map { it + n } }}")
    // expect: 3 null [[11], [12]]
    val nothing: () -> Unit = { shared + 1 }
    println(nothing()) // expect: kotlin.Unit
    println(sumTo(50_000)) // expect: 1250025000
}
