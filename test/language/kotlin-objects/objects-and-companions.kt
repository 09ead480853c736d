object Registry {
    const val LIMIT = 2
    var count = 0

    init {
        println("Registry is initialized")
    }
}

interface Factory<T> {
    fun create(): T
}

open class Brush private constructor(val id: Int) {
    constructor() : this(DEFAULT_ID)

    companion object Maker : Factory<Brush> {
        private const val DEFAULT_ID = -1
        val TAG = "brush"
        override fun create() = Brush(++Registry.count)
        operator fun invoke(name: String) = Brush(name.length)
    }
}

class WideBrush : Brush() {
    fun tag() = "wide $TAG"
}

class Plain {
    companion object
}

fun Plain.Companion.describe() = "extended companion"

fun main() {
    println(Registry.LIMIT) // expect: 2
    val factory: Factory<Brush> = Brush
    println("${factory.create().id} ${Brush.create().id} ${Brush.Maker.create().id}")
    // expect: Registry is initialized
    // expect: 1 2 3
    println("${Brush("four").id} ${Brush().id} ${WideBrush().tag()} ${Plain.describe()}")
    // expect: 4 -1 wide brush extended companion
}
