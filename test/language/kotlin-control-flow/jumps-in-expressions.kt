fun parse(text: String?): Int {
    val length = (text ?: return -1).length
    val digit = when {
        length == 0 -> return -2
        else -> try {
            text.toInt()
        } catch (e: NumberFormatException) {
            return -3
        }
    }
    return digit + if (digit > 5) return 100 else 1
}

fun finished(): String {
    var log = ""
    for (i in 0..3) {
        log += listOf(1, null, 3, null)[i] ?: if (i == 1) continue else break
        try {
            if (i == 0) continue
        } finally {
            log += "f"
        }
    }
    return log
}

fun search(rows: List<List<Int>>): Int? {
    rows.forEachIndexed { index, row ->
        row.firstOrNull { it < 0 }?.let { return index }
    }
    return null
}

fun unit(flag: Boolean) {
    if (flag) return println("early")
    println("late")
}

fun main() {
    println(listOf(null, "", "x", "9", "2").map(::parse)) // expect: [-1, -2, -3, 100, 3]
    println("${finished()} ${search(listOf(listOf(1), listOf(-1)))} ${search(emptyList())}") // expect: 1f3f 1 null
    println(unit(true))
    // expect: early
    // expect: kotlin.Unit
    var tries = 0
    while (run { tries++; tries < 3 }) Unit
    println(tries) // expect: 3
    println(runCatching { listOf(1).map { if (it > 0) return@runCatching "left" }; "stayed" }.getOrNull())
    // expect: left
}
