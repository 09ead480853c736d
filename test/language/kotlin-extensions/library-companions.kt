import kotlin.random.Random

fun Float.Companion.half() = 0.5f
fun Int.Companion.half() = MAX_VALUE / 2
val Int.Companion.dozen get() = 12
val Long.Companion.dozen get() = Int.dozen * 1000L
fun String.Companion.blank(length: Int) = " ".repeat(length)
fun Double.Companion.widest() = this.MAX_VALUE
fun Regex.Companion.whole(text: String) = fromLiteral(text)
fun Random.Default.die() = nextInt(1, 7)
fun Int.half() = this / 2

fun main() {
    println(Float.half()) // expect: 0.5
    println(Int.half()) // expect: 1073741823
    println(8.half()) // expect: 4
    println(Int.dozen) // expect: 12
    println(Long.Companion.dozen) // expect: 12000
    println("[${String.blank(2)}]") // expect: [  ]
    println(Double.widest()) // expect: 1.7976931348623157E308
    println(Regex.whole("a.b").matches("a-b")) // expect: false
    println(Random.die() in 1..6) // expect: true
    println(with(Int) { MIN_VALUE + dozen }) // expect: -2147483636
}
