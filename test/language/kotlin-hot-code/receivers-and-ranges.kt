import kotlin.math.*

enum class Side { LEFT, RIGHT }

open class Spring(var position: Float) {
    open val stiffness get() = 0.1f
    var speed = 0f
        set(value) {
            field = value.coerceIn(-2f, 2f)
        }
}

class Stiff(position: Float) : Spring(position) {
    override val stiffness = 0.4f
}

object Tuning {
    const val DAMPING = 0.9f
    var nudges = 0
}

fun Spring.settle(towards: Float = 0f, time: Float = 1f) {
    speed = (speed + (towards - position) * stiffness) * Tuning.DAMPING
    position += speed * time
    Tuning.nudges++
}

fun Float.tripled(): Float {
    var copy = this
    copy *= 2
    return copy + this
}

fun sign(side: Side) = when (side) {
    Side.LEFT -> -1
    Side.RIGHT -> 1
}

fun main() {
    val springs = List(600) { if (it % 100 == 99) Stiff(it.toFloat()) else Spring(it / 2f) }
    for (spring in springs) spring.settle(time = 0.5f)
    springs.forEach { with(it) { settle(3f) } }
    for (index in springs.indices) springs[index].settle()
    println("${springs[450].position} ${springs[499].speed} ${Tuning.nudges}") // expect: 220.0 -2.0 1800

    var sum = 0f
    repeat(1000) { sum += (it + 0.5f).tripled() }
    println(sum) // expect: 1500000.0

    var count = 0
    for (n in 3000 downTo 0 step 3) {
        count += when {
            n in 100 until 200 -> 5
            n !in 0..2500 -> sign(if (n and 1 == 0) Side.LEFT else Side.RIGHT)
            else -> maxOf(n shr 8, 2, abs(n % 5 - 4))
        }
        for (m in 1..n % 4) if (m == 2) continue else count++
    }
    println(count) // expect: 5170

    var last = 0
    for (n in Int.MAX_VALUE - 500..Int.MAX_VALUE) last = n
    println(last) // expect: 2147483647

    val wave = FloatArray(800) { sin(it * PI.toFloat() / 400) }
    var peak: Float? = null
    for (height in wave) if (peak == null || height > peak) peak = height
    println(peak) // expect: 1.0
}
