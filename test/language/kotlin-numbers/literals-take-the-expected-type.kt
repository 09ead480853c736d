class Timer(val duration: Long = 300) {
    var delay: Long = 0
}

fun overflow(value: Long) = value * Int.MAX_VALUE * 2

fun later(): Long = 2000000000

fun main() {
    val timer = Timer(2000000000)
    timer.delay = 2000000000
    println("${timer.duration * 2} ${timer.delay * 2} ${Timer().duration * 100000000} ${later() * 2}")
    // expect: 4000000000 4000000000 30000000000 4000000000
    println(overflow(3)) // expect: 12884901882
    println(longArrayOf(2000000000)[0] * 2) // expect: 4000000000
    val maybe: Long? = null
    println((maybe ?: 2000000000) * 2) // expect: 4000000000
}
