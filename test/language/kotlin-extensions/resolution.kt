open class Shape {
    fun name() = "member"
}

class Circle : Shape()

fun Shape.name() = "extension"
fun Shape.name(suffix: String) = "extension$suffix"
fun Shape.kind() = "shape"
fun Circle.kind() = "circle"
fun Shape?.orNone() = if (this == null) "none" else name()

val Int.dp get() = this * 3
val Float.dp get() = this * 3f
val Number.half get() = toFloat() / 2
val <T> List<T>.second: T get() = this[1]

var StringBuilder.first: Char
    get() = this[0]
    set(value) = setCharAt(0, value)

fun <T : Comparable<T>> T.atMost(limit: T) = if (this > limit) limit else this

fun main() {
    val circle = Circle()
    val shape: Shape = circle
    println("${circle.name()} ${circle.name("!")}") // expect: member extension!
    println("${circle.kind()} ${shape.kind()}") // expect: circle shape
    println("${null.orNone()} ${circle.orNone()}") // expect: none member
    println("${2.dp} ${2f.dp} ${3.half} ${3L.half} ${-2.dp} ${listOf(1, 2).second}") // expect: 6 6.0 1.5 1.5 -6 2
    val text = StringBuilder("cat")
    text.first = 'b'
    println("$text ${9.atMost(5)} ${"a".atMost("b")}") // expect: bat 5 a
}
