enum class Side {
    LEFT {
        override val label = "left of " + ordinal
    };

    abstract val label: String

    init {
        println("constant")
    }

    companion object {
        init {
            println("companion")
        }

        fun first() = LEFT.label
    }
}

abstract class Named {
    final override fun toString() = "inherited"
}

data class Dot(val x: Int) : Named()

fun main() {
    println(Side.first())
    // expect: constant
    // expect: companion
    // expect: left of 0
    println(Dot(1)) // expect: inherited
}
