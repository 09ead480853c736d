open class Base {
    private val tag = "base"
    private fun secret() = "base secret"
    fun reveal() = "$tag, ${secret()}"
    open val size = 1
    val baseSize get() = size
}

class Derived : Base() {
    private val tag = "derived"
    fun secret() = "derived secret"
    override var size = super.size + 1
    fun own() = "$tag ${super.size}"

    val width = 1
    fun width() = 2
    fun setWidth(text: String) = "set $text"
}

fun main() {
    val derived = Derived()
    derived.size *= 5
    println("${derived.reveal()}; ${derived.own()}; ${derived.baseSize}") // expect: base, base secret; derived 1; 10
    println("${derived.width} ${derived.width()} ${derived.setWidth("w")}") // expect: 1 2 set w
}
