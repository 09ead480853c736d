fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val list = mutableListOf(5, 1, 0, 3)
    list.remove(1)
    list += 7
    list += listOf(8, 2)
    list -= 8
    list[0] = 4
    println("${list.removeAt(1)} ${list.removeAll { it == 7 }} ${list.removeLastOrNull()} $list") // expect: 0 true 2 [4, 3]
    list.addAll(arrayOf(9, 1))
    list.sortByDescending { it }
    println("$list ${list.asReversed()}") // expect: [9, 4, 3, 1] [1, 3, 4, 9]
    var frozen = listOf(1)
    val before = frozen
    frozen += 2
    println("$before $frozen") // expect: [1] [1, 2]
    val deque = ArrayDeque(listOf(1, 2))
    deque.addFirst(0)
    println("${deque.removeLast()} ${deque.first()} ${deque[1]} $deque") // expect: 2 0 1 [0, 1]
    showFailure { list.forEach { list.add(it) } } // expect: java.util.ConcurrentModificationException
}
