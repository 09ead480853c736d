data class Dot(val x: Float, var y: Float = 0f, val tags: List<String> = emptyList()) {
    var hits = 0
}

data class Custom(val id: Int) {
    override fun toString() = "#$id"
}

data object Origin

fun main() {
    val dot = Dot(1f, tags = listOf("a")).apply { hits = 5 }
    val moved = dot.copy(y = 2f)
    println("$moved ${moved.hits}") // expect: Dot(x=1.0, y=2.0, tags=[a]) 0
    println("${dot == dot.copy()} ${dot === dot.copy()} ${dot != moved}") // expect: true false true
    val (x, y) = moved
    println("$x $y ${moved.component3()}") // expect: 1.0 2.0 [a]
    println("${Dot(1f, 2f).hashCode()} ${Custom(7).hashCode()} ${Custom(7)} $Origin") // expect: 528482305 7 #7 Origin
    println(setOf(Custom(1), Custom(1), Custom(2))) // expect: [#1, #2]
    println("${Dot(Float.NaN) == Dot(Float.NaN)} ${Dot(0f) == Dot(-0f)}") // expect: true false
}
