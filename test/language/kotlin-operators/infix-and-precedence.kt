infix fun Int.by(height: Int) = "${this}x$height"

class Chain(val text: String) {
    infix fun then(next: String) = Chain("$text>$next")
}

fun main() {
    println(1 + 2 by 3 * 4) // expect: 3x12
    println((Chain("a") then "b" then "c").text) // expect: a>b>c
    println(1 to 2 to 3) // expect: ((1, 2), 3)
    val missing: Int? = null
    println(missing ?: 1 + 2) // expect: 3
    println(missing ?: 1 in 0..2 == true) // expect: true
    println((0..1 + 2 step 2).toList()) // expect: [0, 2]
    println(true || false && false) // expect: true
    println(-2 + 5 as Int) // expect: 3
    val ended = 1
    -2
    val continued = 1 -
        2
    val bracketed = (1
        - 2)
    val chained = missing
        ?.plus(1)
        ?: 9
    println("$ended $continued $bracketed $chained") // expect: 1 -1 -1 9
    println(listOf(ended < 2, bracketed > chained)) // expect: [true, false]
}
