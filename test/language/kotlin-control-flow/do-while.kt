fun main() {
    var count = 0
    var seen = ""
    do {
        val next = ++count
        if (next % 2 == 0) continue
        seen += next
    } while (next < 4)
    println(seen) // expect: 13
    do {
        if (--count == 1) break
    } while (true)
    println(count) // expect: 1
}
