fun firstEven(values: List<Int>): Int {
    values.forEach { if (it % 2 == 0) return it }
    return -1
}

inline fun saved(body: () -> Unit) {
    try {
        body()
    } finally {
        println("restored")
    }
}

fun leavesEarly(): String {
    saved { repeat(3) { if (it == 1) return "left at $it" } }
    return "finished"
}

fun main() {
    println("${firstEven(listOf(1, 4, 6))} ${firstEven(listOf(1))}") // expect: 4 -1
    println(leavesEarly())
    // expect: restored
    // expect: left at 1
    var seen = ""
    listOf(1, 2, 3).forEach {
        if (it == 2) return@forEach
        seen += it
    }
    listOf(4, 5).forEach(fun(value) {
        if (value == 4) return
        seen += value
    })
    listOf(6, 7).forEach outer@{ a ->
        listOf(1, 2).forEach { b -> if (b == 2) return@outer else seen += a * b }
    }
    println(seen) // expect: 13567
    val found = run {
        for (i in 1..9) if (i * i > 20) return@run i
        0
    }
    println(found) // expect: 5
    for (i in 1..3) {
        val even = i.takeIf { it % 2 == 0 } ?: run { continue }
        println("even $even") // expect: even 2
    }
}
