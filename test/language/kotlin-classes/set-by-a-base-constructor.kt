open class Base {
    init {
        setUp()
    }

    open fun setUp() {}
}

class Dial : Base() {
    var label: String? = null
    var isReady = false
    var size = 0f
    var count = 1
    var boxed: Int? = 0

    override fun setUp() {
        label = "set"
        isReady = true
        size = 2f
        count = 2
        boxed = 2
    }

    inner class Needle {
        fun length() = size
    }
}

fun main() {
    with(Dial()) {
        println("$label $isReady $size $count $boxed") // expect: set true 2.0 1 0
        println(Needle().length()) // expect: 2.0
    }
    val marks = mutableListOf(1)
    val markCount by marks::size
    marks += 2
    println(markCount) // expect: 2
}
