fun pick(value: Int) = "Int"
fun pick(value: Long) = "Long"
fun pick(value: Float) = "Float"
fun pick(value: Number) = "Number"
fun pick(value: Any?) = "Any?"

fun exact(a: Int) = "exact"
fun exact(a: Int, b: Int = 0) = "with a default"
fun exact(vararg all: Int) = "vararg"

fun named(width: Int) = "width"
fun named(radius: Int, filled: Boolean = true) = "radius"

fun main() {
    println("${pick(1)} ${pick(1L)} ${pick(1f)} ${pick(1.0)} ${pick('c')} ${pick(null)}")
    // expect: Int Long Float Number Any? Any?
    val number: Number = 1
    val maybe: Int? = listOf(1).firstOrNull()
    println("${pick(number)} ${pick(maybe)}") // expect: Number Any?
    if (number is Int && maybe != null) println("${pick(number)} ${pick(maybe)}") // expect: Int Int
    println("${exact(1)}, ${exact(1, 2)}, ${exact(1, 2, 3)}") // expect: exact, with a default, vararg
    println("${named(1)} ${named(radius = 1)}") // expect: width radius
}
