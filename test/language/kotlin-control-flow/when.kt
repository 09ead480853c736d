fun describe(value: Any?) = when (value) {
    null -> "null"
    0, 1 -> "bit"
    in 2..9 -> "digit"
    is Int if value < 0 -> "negative"
    is String -> "text of ${value.length}"
    !is Number -> "no number"
    else -> "number"
}

fun main() {
    println(listOf(null, 1, 5, -3, "abc", 'c', 1L, 10).map(::describe))
    // expect: [null, bit, digit, negative, text of 3, no number, number, number]
    var calls = 0
    val size = when (val next = ++calls * 10) {
        !in 0..100 -> "out"
        calls -> "same"
        else -> {
            val half = next / 2
            "half is $half"
        }
    }
    println("$size $calls") // expect: half is 5 1
    when {
        calls > 5 -> println("many")
        calls > 0 -> if (size.isEmpty()) println("empty")
        else -> println("none")
    }
    for (i in 0..5) {
        when (i) {
            0 -> continue
            2 -> break
        }
        println("reached $i") // expect: reached 1
    }
}
