fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val seen = mutableListOf<Int>()
    val firstLarge = (1..100).asSequence().onEach { seen += it }.map { it * it }.first { it > 5 }
    println("$firstLarge $seen") // expect: 9 [1, 2, 3]
    println(generateSequence(1) { it * 3 }.takeWhile { it < 100 }.toList()) // expect: [1, 3, 9, 27, 81]
    println(generateSequence(0f) { it + 0.5f }.zip(sequenceOf("a", "b")).joinToString()) // expect: (0.0, a), (0.5, b)
    val fibonacci = sequence {
        var pair = 0 to 1
        while (true) {
            yield(pair.first)
            pair = pair.second to pair.first + pair.second
        }
    }
    println("${fibonacci.take(7).toList()} ${fibonacci.drop(3).windowed(2).first()}") // expect: [0, 1, 1, 2, 3, 5, 8] [2, 3]
    println((sequenceOf(3, 1) + 2).sorted().filter { it > 1 }.count()) // expect: 2
    showFailure { emptySequence<Int>().first() } // expect: java.util.NoSuchElementException: Sequence is empty.
}
