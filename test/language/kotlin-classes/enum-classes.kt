interface Turning {
    fun next(): Turning
}

enum class Side(val degrees: Int, val label: String = "side") : Turning {
    TOP(0) {
        override fun isFlat() = true
    },
    RIGHT(90, label = "right"),
    BOTTOM(180),
    ;

    open fun isFlat() = this == BOTTOM
    override fun next() = entries[(ordinal + 1) % entries.size]

    companion object {
        val DEFAULT = RIGHT
        fun at(degrees: Int) = values().firstOrNull { it.degrees == degrees } ?: TOP
    }
}

fun main() {
    println(Side.entries.map { "${it.name} ${it.label} ${it.isFlat()}" })
    // expect: [TOP side true, RIGHT right false, BOTTOM side true]
    println("${Side.BOTTOM.next()} ${Side.at(90)} ${Side.at(1)} ${Side.DEFAULT.degrees}") // expect: TOP RIGHT TOP 90
    println("${Side.valueOf("TOP") < Side.RIGHT} ${enumValues<Side>().size} ${enumValueOf<Side>("BOTTOM").ordinal}")
    // expect: true 3 2
}
