class Gauge {
    var redraws = 0
        private set

    var progress = 150f
        set(value) {
            field = value.coerceIn(0f, 100f)
            redraws++
        }

    var fraction: Float
        get() = progress / 100
        set(value) {
            progress = value * 100
        }

    val label: String = "gauge"
        get() = field.uppercase()

    val isFull get() = progress >= 100
}

open class Base {
    open var size = 1
}

class Doubled : Base() {
    override var size: Int
        get() = super.size * 2
        set(value) {
            super.size = value + 1
        }
}

var reads = 0
val next: Int get() = ++reads

fun main() {
    val gauge = Gauge()
    println("${gauge.progress} ${gauge.redraws} ${gauge.label}") // expect: 150.0 0 GAUGE
    gauge.progress += 10
    println("${gauge.progress} ${gauge.isFull}") // expect: 100.0 true
    gauge.fraction /= 4
    gauge.progress++
    println("${gauge.progress} ${gauge.redraws}") // expect: 26.0 3
    val doubled: Base = Doubled()
    doubled.size = 4
    println("${doubled.size} ${next + next * 10}") // expect: 10 21
}
