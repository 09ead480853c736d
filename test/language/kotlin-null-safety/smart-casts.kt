sealed class Shape {
    class Circle(val radius: Float) : Shape()
    class Group(val shapes: List<Shape>) : Shape()
}

fun Shape.size(): Float = when (this) {
    is Shape.Circle -> radius
    is Shape.Group -> shapes.fold(0f) { total, shape -> total + shape.size() }
}

fun Shape.Circle.diameter() = radius * 2

fun half(value: Any): Any {
    if (value is Int) return value / 2
    if (value !is Float) return (value as? String)?.length ?: "?"
    return value / 2
}

fun main() {
    val shape: Shape = Shape.Circle(2f)
    println(Shape.Group(listOf(shape, shape)).size()) // expect: 4.0
    require(shape is Shape.Circle)
    println(shape.diameter()) // expect: 4.0
    var changing: Shape? = null
    changing = Shape.Circle(4f)
    println(changing.diameter()) // expect: 8.0
    println(listOf(5, 5f, "five", 5L).map(::half)) // expect: [2, 2.5, 4, ?]
    val any: Any = listOf(1)
    any as List<*>
    println(any.size + any.lastIndex) // expect: 1
    val flag: Boolean? = null
    println("${flag == true} ${flag != false} ${flag?.not() ?: "unset"}") // expect: false true unset
}
