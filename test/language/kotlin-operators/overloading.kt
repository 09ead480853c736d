data class Vector(val x: Int, val y: Int) : Comparable<Vector> {
    operator fun plus(other: Vector) = Vector(x + other.x, y + other.y)
    operator fun minus(other: Vector) = this + -other
    operator fun times(factor: Int) = Vector(x * factor, y * factor)
    operator fun times(other: Vector) = x * other.x + y * other.y
    operator fun div(divisor: Int) = Vector(x / divisor, y / divisor)
    operator fun rem(divisor: Int) = Vector(x % divisor, y % divisor)
    operator fun unaryMinus() = this * -1
    operator fun not() = Vector(y, x)
    operator fun inc() = Vector(x + 1, y + 1)
    operator fun invoke(label: String) = "$label$x,$y"
    operator fun rangeTo(other: Vector) = (x..other.x).map { Vector(it, y) }
    override fun compareTo(other: Vector) = this * this - other * other
}

operator fun Int.times(vector: Vector) = vector * this

fun main() {
    val a = Vector(1, 2)
    val b = Vector(5, 7)
    println("${a + b * 2} ${b - a} ${a * b} ${3 * a}")
    // expect: Vector(x=11, y=16) Vector(x=4, y=5) 19 Vector(x=3, y=6)
    println("${b / 2} ${b % 2} ${!a} ${a("at ")}") // expect: Vector(x=2, y=3) Vector(x=1, y=1) Vector(x=2, y=1) at 1,2
    println("${a < b} ${a >= b} ${(a..b).size}") // expect: true false 5
    var moving = a
    val before = moving++
    moving += b
    println("$before ${++moving} $a") // expect: Vector(x=1, y=2) Vector(x=8, y=11) Vector(x=1, y=2)
}
