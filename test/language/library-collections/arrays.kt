fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val values = FloatArray(4) { it / 2f }
    println("${values.contentToString()} ${values.size} ${values.max()} ${values.map { it * 2 }} ${values.copyOf(2).toList()}") // expect: [0.0, 0.5, 1.0, 1.5] 4 1.5 [0.0, 1.0, 2.0, 3.0] [0.0, 0.5]
    values.fill(9f, 2)
    values.reverse()
    floatArrayOf(1f, 2f).copyInto(values, 1, endIndex = 1)
    println("${values.joinToString()} ${values.sortedArray().toList()} ${(values + 5f).last()} ${values.sliceArray(0..1).toList()}") // expect: 9.0, 1.0, 0.5, 0.0 [0.0, 0.5, 1.0, 9.0] 5.0 [9.0, 1.0]
    val grid = Array(2) { row -> IntArray(2) { row + it } }
    println("${grid.contentDeepToString()} ${arrayOfNulls<String>(1).toList()} ${longArrayOf(1, 2).sum()} ${(grid + intArrayOf(7)).size}") // expect: [[0, 1], [1, 2]] [null] 3 3
    println("${listOf(1, 2).toIntArray().contentEquals(intArrayOf(1, 2))} ${listOf("a").toTypedArray().asList()} ${2 in intArrayOf(2)}") // expect: true [a] true
    showFailure { values.copyOfRange(0, 9) } // expect: java.lang.IndexOutOfBoundsException: toIndex (9) is greater than size (4).
}
