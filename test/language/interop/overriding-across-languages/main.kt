interface Sized {
    val size: Int
    fun half() = size / 2f
}

open class Square(side: Int) : Figure(side) {
    override fun getArea() = (side * side).toFloat()
    override fun isRound() = false
    override fun scale(factor: Float) = super.scale(factor * 2)
}

fun main() {
    val square = Square(3)
    square.scale(1f)
    println("${square.area} ${square.isRound} ${square.describe()} ${square.url}")
    // expect: 36.0 false 36.0 angular url
    with(square) {
        label = "set"
        label += "!"
        println(label + " " + sides) // expect: <<set>!> 4
    }
    val tile = Figure.Tile()
    println("${tile.size} ${tile.half()} ${tile.area}") // expect: 5 2.5 4.0
    println(Figure.measure(square) { it.area + 1 }) // expect: measured 37.0
    println(Figure.names().map { it.length } + Figure.count(mutableListOf("a"))) // expect: [2, 2]
}
