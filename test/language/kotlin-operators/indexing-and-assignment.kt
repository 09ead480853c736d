class Grid(private val width: Int) {
    private val cells = IntArray(width * width)
    operator fun get(x: Int, y: Int) = cells[y * width + x]
    operator fun set(x: Int, y: Int, value: Int) {
        cells[y * width + x] = value
    }

    operator fun contains(value: Int) = value in cells
    operator fun plusAssign(amount: Int) {
        for (i in cells.indices) cells[i] += amount
    }

    operator fun iterator() = cells.iterator()
}

fun main() {
    val grid = Grid(2)
    var calls = 0
    fun one() = 1.also { calls++ }
    grid[one(), 0] = 5
    grid[one(), 0] *= 2
    grid[0, one()]++
    grid += 100
    for (cell in grid) print("$cell;")
    println(" $calls ${110 in grid} ${5 !in grid}") // expect: 100;110;101;100; 3 true true
    var fixed = listOf(1)
    val alias = fixed
    fixed += 2
    val growing = mutableListOf(1)
    val sameList = growing
    growing += 2
    println("$fixed $alias $sameList") // expect: [1, 2] [1] [1, 2]
    val counts = mutableMapOf("a" to 1)
    counts["a"] = counts["a"]!! + 1
    println(counts) // expect: {a=2}
}
