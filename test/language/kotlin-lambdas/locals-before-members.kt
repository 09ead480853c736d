interface Listener {
    fun onEnd(code: Int)
}

fun listener(onEnd: (Int) -> Unit) = object : Listener {
    override fun onEnd(code: Int) = onEnd(code + 1)
}

class Pen {
    fun draw() = "member"
}

fun main() {
    listener { println("ended with $it") }.onEnd(1) // expect: ended with 2
    fun draw() = "local"
    println(Pen().run { draw() + " " + this.draw() }) // expect: local member
}
