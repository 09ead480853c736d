fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val map = mutableMapOf("b" to 1, "a" to 2)
    map["c"] = 3
    map += "d" to 4
    map -= "b"
    println("${map["z"]} ${"a" in map} ${map.getOrPut("e") { 5 }} ${map.getOrElse("z") { 0 }} ${map.keys} ${map.values.sum()}") // expect: null true 5 0 [a, c, d, e] 14
    println("${map.filter { it.value > 3 }} ${map.mapValues { (_, v) -> v * 2 }} ${map.map { (k, v) -> k + v }} ${map.maxBy { it.value }}") // expect: {d=4, e=5} {a=4, c=6, d=8, e=10} [a2, c3, d4, e5] e=5
    println("${map.toList().first()} ${mapOf(2 to 1, 1 to 2).toSortedMap()} ${map.entries.first().key} ${mapOf(1 to 1) + (2 to 2)}") // expect: (a, 2) {1=2, 2=1} a {1=1, 2=2}
    mapOf(1 to 2).forEach { (key, value) -> println(key + value) } // expect: 3
    mapOf(1 to 2).forEach { key, value -> println(key - value) } // expect: -1
    mapOf(1 to 2).forEach { println(it) } // expect: 1=2
    for ((key, value) in mapOf("k" to "v")) println(key + value) // expect: kv
    println("${hashMapOf("one" to 1, "two" to 2, "three" to 3)} ${buildMap { put(1, 2) }} ${listOf(1 to 2).toMap()}") // expect: {two=2, three=3, one=1} {1=2} {1=2}
    println("${Triple(1, "a", 2f)} ${(1 to 2).copy(second = 3)} ${(1 to 2) == Pair(1, 2)} ${(1 to 2).hashCode()}") // expect: (1, a, 2.0) (1, 3) true 33
    showFailure { map.getValue("z") } // expect: java.util.NoSuchElementException: Key z is missing in the map.
}
