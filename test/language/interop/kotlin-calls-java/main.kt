class Thermometer : Gauge("thermometer") {
    override fun unit() = "deg" + super.unit()
    fun half() = limit / 2
}

fun main() {
    val gauge = Thermometer()
    gauge.level = 150f
    gauge.level -= 10
    gauge.isVisible = !gauge.isVisible
    println("${gauge.name} ${gauge.level} ${gauge.isVisible} ${gauge.half()}") // expect: thermometer 90.0 true 50
    gauge.setListener { level -> println("heard $level") }
    gauge.setLevel(1f) // expect: heard 1.0
    println(gauge.describe()) // expect: 1.0 deg.
    println("${Gauge.sum(1, *intArrayOf(2, 3))} ${Gauge.COUNT} ${Gauge.Style.entries} ${Gauge.ticks().map { it * 2 }}")
    // expect: 6 3 [FLAT, ROUND] [2.0, 4.0]
    val range = Gauge.Range(1, 4)
    println("${range.to - range.from()} ${gauge[2]}") // expect: 3 tick 2
}
