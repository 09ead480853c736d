class Group(val name: String) {
    private val children = mutableListOf<String>()
    var scale = 1

    fun group(name: String, build: Group.() -> Unit) {
        children += Group(name).apply(build).toString()
    }

    operator fun String.unaryPlus() {
        children += this
    }

    override fun toString() = "$name*$scale$children"
}

fun root(build: Group.() -> Unit): Group {
    val group = Group("root")
    group.build()
    return group
}

fun main() {
    val tree = root {
        +"a"
        group("inner") {
            scale = 2
            this@root.scale = 3
            +"in $name"
        }
    }
    println(tree) // expect: root*3[a, inner*2[in inner]]
    val repeatIt: String.(Int) -> String = { times -> repeat(times) }
    val plain: (String, Int) -> String = repeatIt
    println("${"ab".repeatIt(2)} ${repeatIt("c", 3)} ${plain("d", 1)}") // expect: abab ccc d
    val halve = fun Int.() = this / 2f
    println(5.halve()) // expect: 2.5
}
