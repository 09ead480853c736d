interface Pen {
    val width: Int
    fun line(): String
    fun box() = line() + line()
}

class Pencil(override val width: Int) : Pen {
    override fun line() = "-".repeat(width)
}

class Marker(pen: Pen) : Pen by pen {
    override fun line() = "=".repeat(width)
}

class Stack(private val items: MutableList<Int> = mutableListOf()) : MutableList<Int> by items {
    fun top() = items.last()
}

fun main() {
    val marker = Marker(Pencil(2))
    println("${marker.width} ${marker.line()} ${marker.box()}") // expect: 2 == ----
    val stack = Stack()
    stack.add(4)
    stack.add(5)
    println("${stack.size} ${stack[0]} ${stack.top()}") // expect: 2 4 5
}
