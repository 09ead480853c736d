abstract class Theme(val name: String) {
    abstract val colors: IntArray
    open fun describe() = "$name ${colors.size}"

    companion object {
        private var made = 0
        val all by lazy { listOf(Dark, Light) }

        @JvmStatic
        protected fun count() = ++made
    }

    object Dark : Theme("dark") {
        override val colors = IntArray(count()) { it }
    }

    data object Light : Theme(Dark.name.reversed()) {
        override val colors = intArrayOf(count(), 0, 0)
        override fun describe() = super.describe() + " " + colors[0]
    }
}

interface Easing {
    fun at(t: Float): Float

    companion object : Easing {
        const val NAME = "linear"
        override fun at(t: Float) = t
    }
}

val first = "first".also { println("top level starts") } // expect: top level starts
val second = "$first second"

fun main() {
    println(second) // expect: first second
    println(Theme.all.map { it.describe() }) // expect: [dark 1, krad 3 2]
    val easing: Easing = Easing
    println("${easing.at(0.5f)} ${Easing.NAME} ${easing === Easing.Companion} ${Theme.Light}")
    // expect: 0.5 linear true Light
}
