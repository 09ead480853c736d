open class View {
    val origin: String

    constructor(context: String) : this(context, null)

    constructor(context: String, attributes: String?, style: Int = 7) {
        origin = "$context $attributes $style"
    }
}

class Dial : View {
    private val ticks = mutableListOf("property")

    constructor(context: String) : super(context) {
        ticks += "short"
    }

    constructor(context: String, style: Int) : super(context, style = style, attributes = "set")

    init {
        ticks += "init"
    }

    override fun toString() = "$origin $ticks"
}

class Gauge @JvmOverloads internal constructor(context: String, attributes: String? = null) : View(context, attributes)

fun main() {
    println(Dial("a")) // expect: a null 7 [property, init, short]
    println(Dial("b", 1)) // expect: b set 1 [property, init]
    println(Gauge("c").origin) // expect: c null 7
}
