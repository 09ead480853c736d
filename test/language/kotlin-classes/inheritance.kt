interface Named {
    val name: String
    val title: String get() = "the $name"
    fun greet(greeting: String = "hello") = "$greeting from $title"
}

abstract class Shape(protected val sides: Int) {
    abstract fun area(): Float
    open fun greet(greeting: String, times: Int) = greeting.repeat(times)
    open fun describe() = "$sides sides, area ${area()}"
}

interface Described {
    fun describe() = "described"
}

class Square(private val side: Float, override var name: String) : Shape(4), Named, Described {
    override val title get() = super.title.uppercase()
    override fun area() = side * side
    override fun greet(greeting: String) = super<Named>.greet("$greeting!")
    override fun describe() = super<Shape>.describe() + ", " + super<Described>.describe()
}

fun main() {
    val square = Square(1.5f, "square")
    square.name += "d"
    println(square.describe()) // expect: 4 sides, area 2.25, described
    println(square.greet()) // expect: hello! from THE SQUARED
    println(square.greet("ho", 2)) // expect: hoho
    val any: Any = square
    println("${any is Named} ${any !is Shape} ${any::class.simpleName} ${any.javaClass.simpleName}")
    // expect: true false Square Square
}
