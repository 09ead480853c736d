fun sign(value: Int) = if (value < 0) "minus" else if (value == 0) "zero" else "plus"

fun main() {
    var seen = ""
    rows@ for (row in 0..3) {
        var column = 0
        while (true) {
            if (column > row) continue@rows
            if (row == 3) break@rows
            seen += "$row${column++};"
        }
    }
    println(seen) // expect: 00;10;11;20;21;22;
    var count = 0
    do {
        val next = ++count
    } while (next < 3)
    println("$count ${sign(-1)} ${sign(0)}") // expect: 3 minus zero
    val mixed = if (count > 0) 1 else 2.5
    val fromBlock = if (count > 5) 0 else {
        count *= 2
        count + 1
    }
    println("$mixed $fromBlock ${1 + if (count > 0) 10 else 20 + 300}") // expect: 1 7 11
    val innermost = if (count > 0) {
        "first"
    } else if (count == 0) {
        "second"
    } else {
        "third"
    }.uppercase()
    println(innermost) // expect: first
}
