fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val list = listOf(3, 1, 4, 1, 5)
    println("${list.map { it * 2 }} ${list.mapIndexed { i, x -> i * x }} ${list.mapNotNull { it.takeIf { it > 3 } }}") // expect: [6, 2, 8, 2, 10] [0, 1, 8, 3, 20] [4, 5]
    println("${list.filter { it > 1 }} ${list.filterIndexed { i, _ -> i % 2 == 1 }} ${list.partition { it > 3 }} ${list.distinct()}") // expect: [3, 4, 5] [1, 1] ([4, 5], [3, 1, 1]) [3, 1, 4, 5]
    println("${list.take(2)} ${list.drop(3)} ${list.takeLast(9)} ${list.dropLast(2)} ${list.takeWhile { it < 4 }} ${list.slice(1..2)}") // expect: [3, 1] [1, 5] [3, 1, 4, 1, 5] [3, 1, 4] [3, 1] [1, 4]
    println("${list.windowed(3, 2, true)} ${list.chunked(2) { it.sum() }} ${list.zipWithNext { x, y -> y - x }} ${list.windowed(1, 3)}") // expect: [[3, 1, 4], [4, 1, 5], [5]] [4, 5, 5] [-2, 3, -3, 4] [[3], [1]]
    println("${list.zip("ab".toList())} ${list.zip(list.drop(1)).unzip()} ${list.withIndex().first()} ${list.reversed()}") // expect: [(3, a), (1, b)] ([3, 1, 4, 1], [1, 4, 1, 5]) IndexedValue(index=0, value=3) [5, 1, 4, 1, 3]
    println("${list.flatMap { listOf(it, 0) }.take(3)} ${listOf(listOf(1), listOf(2)).flatten()} ${list.runningFold(0) { s, x -> s + x }}") // expect: [3, 0, 1] [1, 2] [0, 3, 4, 8, 9, 14]
    println("${listOf(1, "a", 2f, null).filterIsInstance<String>()} ${listOf(1, null).filterNotNull()}") // expect: [a] [1]
    println("${list + 9} ${list - 1} ${list + listOf(7)} ${list - setOf(1)} ${setOf(1, 2) + 1} ${list intersect setOf(5, 3)}") // expect: [3, 1, 4, 1, 5, 9] [3, 4, 1, 5] [3, 1, 4, 1, 5, 7] [3, 4, 5] [1, 2] [3, 5]
    println(listOf(listOf(1)) + listOf(listOf(2))) // expect: [[1], [2]]
    println("${List(3) { it * it }} ${buildList { add(1); addAll(list) }} ${listOfNotNull(1, null)} ${list.toSortedSet()} ${hashSetOf(9, 2, 5)}") // expect: [0, 1, 4] [1, 3, 1, 4, 1, 5] [1] [1, 3, 4, 5] [9, 2, 5]
    showFailure { list.take(-1) } // expect: java.lang.IllegalArgumentException: Requested element count -1 is less than zero.
    showFailure { list.chunked(0) } // expect: java.lang.IllegalArgumentException: size 0 must be greater than zero.
}
