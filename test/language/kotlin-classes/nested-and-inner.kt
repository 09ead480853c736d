open class Base {
    open fun name() = "base"
}

class Outer(private var level: Int) : Base() {
    override fun name() = "outer"

    class Nested {
        fun reveal(outer: Outer) = outer.level
    }

    inner class Inner(val level: Int) {
        fun raise() {
            this@Outer.level += level
        }

        fun names() = name() + " " + super@Outer.name()
    }
}

fun main() {
    val outer = Outer(1)
    val inner = outer.Inner(10)
    inner.raise()
    println("${Outer.Nested().reveal(outer)} ${inner.names()}") // expect: 11 outer base
    var made = 0
    class Local(val tag: String) {
        val number = ++made
    }
    Local("a")
    println("${Local("b").number} $made") // expect: 2 2
}
