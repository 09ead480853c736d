import kotlin.math.*

fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    println("${sin(1f)} ${cos(PI)} ${atan2(1f, 2f)} ${sqrt(2f)} ${hypot(3f, 4f)}") // expect: 0.84147096 -1.0 0.4636476 1.4142135 5.0
    println("${2f.pow(3)} ${2.0.pow(0.5)} ${log2(8.0)} ${log(81f, 3f)} ${ln(E)}") // expect: 8.0 1.4142135623730951 3.0 4.0 1.0
    println("${round(2.5)} ${2.5f.roundToInt()} ${(-2.5).roundToLong()} ${truncate(-1.7f)} ${ceil(1.2f)}") // expect: 2.0 3 -2 -1.0 2.0
    println("${abs(-3)} ${(-3f).absoluteValue} ${(-3).sign} ${(-0.2f).sign} ${1f.withSign(-1)}") // expect: 3 3.0 -1 -1.0 -1.0
    println("${min(1, 2)} ${max(1f, 2f)} ${max(0, 5L)} ${PI.toFloat()}") // expect: 1 2.0 5 3.1415927
    println("${(-7).mod(3)} ${(-7).floorDiv(2)} ${(-30f).mod(360f)} ${7L.mod(-2)}") // expect: 2 -4 330.0 -1
    showFailure { Float.NaN.roundToInt() } // expect: java.lang.IllegalArgumentException: Cannot round NaN value.
}
