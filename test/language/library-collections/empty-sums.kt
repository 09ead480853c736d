data class Slice(val value: Float, val weight: Double, val bytes: Long)

class Chart(val slices: List<Slice>, val byName: Map<String, Float>) {
    private val samples = mutableListOf<Float>()
    val later by lazy { slices.map { it.value * 2 } }

    fun mean() = samples.sum() / samples.size
}

fun mean(values: List<Float>) = values.sum() / values.size

fun none(): List<Double> = emptyList()

fun main() {
    val chart = Chart(emptyList(), emptyMap())
    println(mean(emptyList())) // expect: NaN
    println(chart.mean()) // expect: NaN
    println(chart.later.sum()) // expect: 0.0
    println(chart.byName.values.sum()) // expect: 0.0
    println(chart.slices.map { it.value }.take(2).sum()) // expect: 0.0
    println(chart.slices.sumOf { slice -> slice.weight }) // expect: 0.0
    println(chart.slices.sumOf { it.value.toDouble() }) // expect: 0.0
    println(chart.slices.sumOf { it.bytes } + Int.MAX_VALUE + 1) // expect: 2147483648
    println(listOf(1f, 2f).filter { it > 5 }.sum()) // expect: 0.0
    println(none().sum()) // expect: 0.0
    println(FloatArray(0).sum()) // expect: 0.0
    println(emptyList<Int>().sum()) // expect: 0
    println(listOf(1.5f, 2f).sum()) // expect: 3.5
    println(listOf(1u, 2u).sum()) // expect: 3
    println(listOf("0.1", "0.2").sumOf { it.toBigDecimal() }) // expect: 0.3
}
