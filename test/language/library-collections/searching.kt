fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val list = listOf(3, 1, 4, 1, 5)
    println("${list.first()} ${list.last { it < 4 }} ${list.find { it > 9 }} ${list.single { it == 4 }} ${list.singleOrNull()}") // expect: 3 1 null 4 null
    println("${list.getOrNull(9)} ${list.getOrElse(9) { -it }} ${list.indexOfFirst { it > 3 }} ${list.lastIndexOf(1)} ${4 in list}") // expect: null -9 2 3 true
    println("${list.any { it > 4 }} ${list.all { it > 1 }} ${list.none()} ${list.count { it == 1 }} ${list.indices} ${list.lastIndex}") // expect: true false false 2 0..4 4
    val (a, b) = list
    val absent: List<Int>? = null
    println("$a $b ${absent.isNullOrEmpty()} ${absent.orEmpty()} ${list.isNotEmpty()} ${list.sorted().binarySearch(4)}") // expect: 3 1 true [] true 3
    showFailure { emptyList<Int>().first() } // expect: java.util.NoSuchElementException: List is empty.
    showFailure { list.first { it > 9 } } // expect: java.util.NoSuchElementException: Collection contains no element matching the predicate.
    showFailure { list.single() } // expect: java.lang.IllegalArgumentException: List has more than one element.
    showFailure { emptyList<Int>()[0] } // expect: java.lang.IndexOutOfBoundsException: Empty list doesn't contain element at index 0.
}
