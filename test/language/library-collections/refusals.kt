fun outcome(action: () -> Any?) = runCatching { action().toString() }.getOrElse { it.javaClass.simpleName }

fun main() {
    println(outcome { java.util.ArrayDeque<Int?>().push(null) }) // expect: NullPointerException
    println(outcome { java.util.concurrent.ConcurrentHashMap<Int, Int?>().put(1, null) }) // expect: NullPointerException
    println(outcome { java.util.TreeMap<Int, Int>().subMap(5, 2) }) // expect: IllegalArgumentException
    println(outcome { listOf(1).stream().limit(-1) }) // expect: IllegalArgumentException

    val whole = mutableListOf(1, 2, 3)
    val part = whole.subList(0, 2)
    part.removeAt(0)
    println(part) // expect: [2]
    whole.add(4)
    println(outcome { part.size }) // expect: ConcurrentModificationException

    val failing = sequence { yield(1); error("late") }
    println(outcome { failing.first() }) // expect: 1
    println(outcome { failing.toList() }) // expect: IllegalStateException

    var visits = 0
    (sequenceOf(1, 2).onEach { visits++ } + listOf(3)).toList()
    println(visits) // expect: 2
}
