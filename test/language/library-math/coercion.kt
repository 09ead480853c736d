fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    println("${5.coerceIn(0, 3)} ${0.5f.coerceIn(0f, 1f)} ${(-1.0).coerceIn(0.0..1.0)} ${7.coerceIn(1..4)}") // expect: 3 0.5 0.0 4
    println("${5L.coerceAtMost(2) + Int.MAX_VALUE} ${2f.coerceAtLeast(3f)} ${Float.NaN.coerceIn(0f, 1f)}") // expect: 2147483649 3.0 NaN
    println("${maxOf(1, 5, 3)} ${minOf(2f, 1f)} ${maxOf("a", "b")} ${maxOf(1f, Float.NaN)} ${minOf(1, 2L)}") // expect: 5 1.0 b NaN 1
    showFailure { 1f.coerceIn(2f, 0f) } // expect: java.lang.IllegalArgumentException: Cannot coerce value to an empty range: maximum 0.0 is less than minimum 2.0.
    showFailure { 1.coerceIn(3..2) } // expect: java.lang.IllegalArgumentException: Cannot coerce value to an empty range: 3..2.
}
