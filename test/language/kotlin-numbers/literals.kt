fun kind(value: Any) = when (value) {
    is Int -> "Int"
    is Long -> "Long"
    is Float -> "Float"
    is Double -> "Double"
    else -> "other"
}

fun main() {
    println(kind(2147483647) + " " + kind(2147483648)) // expect: Int Long
    val least = -2147483648
    println(kind(least) + " " + least) // expect: Int -2147483648
    println(kind(0xFF000000) + " " + 0xFF000000.toInt()) // expect: Long -16777216
    println(kind(1e3) + " " + kind(1e3f) + " " + kind(1L)) // expect: Double Float Long
    println("${0b1010} ${1_000_000} ${.5} ${1.5e-3f}") // expect: 10 1000000 0.5 0.0015
    val widened: Long = 2147483647
    println(widened + 1) // expect: 2147483648
}
