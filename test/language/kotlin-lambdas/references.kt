class Dot(var x: Int = 0) {
    fun shifted(by: Int) = x + by
}

fun twice(value: Int) = value * 2
fun padded(value: Int, width: Int = 3) = value.toString().padStart(width, '0')
fun Int.squared() = this * this

fun main() {
    val dots = listOf(1, 2).map(::Dot)
    println(dots.map(Dot::x).map(::twice).map(Int::squared).map(::padded)) // expect: [004, 016]
    val bound = dots[0]::shifted
    val unbound = Dot::shifted
    println("${bound(10)} ${unbound(dots[1], 10)} ${listOf("a", "bc").map(String::length)}") // expect: 11 12 [1, 2]
    val property = dots[0]::x
    property.set(7)
    println("${property.name} ${property.get()} ${dots[0].x}") // expect: x 7 7
    fun local(text: String) = "<$text>"
    listOf("x").map(::local).forEach(::println) // expect: <x>
}
