import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.seconds
import kotlin.time.DurationUnit

fun main() {
    println("${1500.milliseconds} ${2.5.milliseconds} ${1.hours + 5.seconds} ${-(90.seconds)} ${0.seconds} ${1.seconds / 3}") // expect: 1.5s 2.5ms 1h 0m 5s -(1m 30s) 0s 333.333333ms
    println("${90.seconds.inWholeMinutes} ${(2.seconds * 1.5).toDouble(DurationUnit.SECONDS)} ${1.seconds / 4.seconds} ${1.seconds > 999.milliseconds}") // expect: 1 3.0 0.25 true
}
