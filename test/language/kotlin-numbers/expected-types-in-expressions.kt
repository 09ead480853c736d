const val MINUTE: Long = 60 * 1000

class Animation(var duration: Long, val steps: List<Long> = listOf(1, 2))

fun describe(value: Any?) = value!!::class.simpleName

fun delayOf(fast: Boolean): Long = if (fast) 100 else 2000000000

fun main() {
    println("${MINUTE * MINUTE} ${describe(delayOf(true))} ${describe(Animation(5).duration)}")
    // expect: 3600000000 Long Long
    val animation = Animation(300)
    println("${animation.duration == 300L} ${animation.steps[0] == 1L}")
    // expect: true true
    println("${describe(maxOf(1L, 2))} ${describe(5L.coerceAtMost(3))} ${describe(1 + 1L)} ${describe(1L * 1f)}")
    // expect: Long Long Long Float
    var total = 0L
    for (i in 1..3L) total += i * Int.MAX_VALUE
    println(total) // expect: 12884901882
    when (total % 2) {
        0L -> println("even") // expect: even
        else -> println("odd")
    }
}
