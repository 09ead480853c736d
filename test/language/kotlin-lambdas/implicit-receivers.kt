class Layer(var name: String) {
    var alpha = 1f
    fun describe() = "layer $name"
}

class Scene {
    var name = "scene"
    var depth = 0
    fun describe() = "scene $name"

    fun build() = Layer("a").apply {
        name += "!"
        depth++
        listOf(1, 2).forEach { alpha /= it * 2 }
        "text".let { println(describe() + " " + it.length) }
        buildString {
            append(name)
            append(length)
        }.also(::println)
        with(this@Scene) { println(describe() + " " + alpha) }
    }
}

val name = "top level"

fun Layer?.orEmpty() = this?.run { name } ?: name

fun <T> scoped(body: Layer.(Int) -> T) = Layer("scoped").body(5)
fun plain(body: (Int) -> String) = body(6)

fun main() {
    val scene = Scene()
    println("${scene.build().name} ${scene.name} ${scene.depth} ${null.orEmpty()}")
    // expect: layer a! 4
    // expect: a!2
    // expect: scene scene 0.125
    // expect: a! scene 1 top level
    println(scoped { name + it + plain { name + it } }) // expect: scoped5scoped6
    val stored: Layer.(Int) -> String = { "$name$it" }
    println(scoped(stored)) // expect: scoped5
    println(5.run { plus(1) * this } + 2f.run { toInt() } + (1..3).run { last - first }) // expect: 34
    println(listOf(1, 2).map { outer -> run { outer } + listOf(5).sumOf { run { it } } }) // expect: [6, 7]
}
