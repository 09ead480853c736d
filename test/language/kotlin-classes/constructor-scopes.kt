open class Base(val describe: () -> String) {
    open fun size() = 0
    val sizeAtStart = size()
}

class Dial(size: Int, private val name: String = "dial$size") : Base({ "$name/$size" }) {
    private val size: Int = size * 2
    val fromParameter = size
    val fromProperty get() = size
    val later by lazy { size }

    init {
        val size = size + 100
        println("$size ${this.size}")
    }

    override fun size() = size
}

class Counter(var count: Int) {
    val doubled = count * 2

    init {
        count++
    }

    val read = { count }
}

fun main() {
    val dial = Dial(3) // expect: 103 6
    println("${dial.describe()} ${dial.sizeAtStart} ${dial.fromParameter} ${dial.fromProperty} ${dial.later}")
    // expect: dial3/3 0 3 6 3
    val counter = Counter(1)
    counter.count += 10
    println("${counter.doubled} ${counter.read()}") // expect: 2 12
}
