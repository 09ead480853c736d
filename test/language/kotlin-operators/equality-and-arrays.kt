class Cell(var value: Int) {
    var history = listOf<Int>()
    val marks = mutableSetOf<Char>()
}

var reads = 0
val cell = Cell(0)
fun cell() = cell.also { reads++ }

fun main() {
    cell().value += 2
    cell().value++
    cell().history += cell.value
    cell().marks += 'a'
    cell().marks -= 'b'
    println("${cell.value} ${cell.history} ${cell.marks} $reads") // expect: 3 [3] [a] 5
    val grid = Array(2) { row -> FloatArray(2) { row + it / 2f } }
    grid[1][1] *= 2
    println(grid.contentDeepToString()) // expect: [[0.0, 0.5], [1.0, 3.0]]
    val a = intArrayOf(1)
    println("${a == intArrayOf(1)} ${a contentEquals intArrayOf(1)} ${listOf(1) == arrayListOf(1)} ${(a + 2).size}")
    // expect: false true true 2
    val one: Any = 1
    println("${one == 1L} ${one == 1} ${one == 1f} ${"a" + 'b' == "ab"} ${'a' + "b"} ${"a" < "B"} ${false < true}")
    // expect: false true false true ab false true
    var x = 1
    var y = 2
    x = y.also { y = x }
    println("$x $y ${x++ + x-- * --x}") // expect: 2 1 5
    var letter = 'a'
    letter++
    letter += 2
    var text: String? = null
    text += letter
    println("$text ${true xor true} ${true and false or true}") // expect: nulld false true
}
