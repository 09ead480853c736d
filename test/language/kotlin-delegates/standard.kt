import kotlin.properties.Delegates

class Style(values: Map<String, Any>) {
    val color: String by values
    val paint by lazy {
        println("making the paint")
        "$color paint"
    }
    var width: Float by Delegates.observable(1f) { property, old, new -> println("${property.name}: $old to $new") }
    var alpha by Delegates.vetoable(255) { _, _, new -> new in 0..255 }
    var height by Delegates.notNull<Int>()
    var thickness by ::width
}

fun main() {
    val style = Style(mapOf("color" to "red"))
    println("made") // expect: made
    println(style.paint + ", " + style.paint)
    // expect: making the paint
    // expect: red paint, red paint
    style.width *= 2 // expect: width: 1.0 to 2.0
    style.thickness = 5f // expect: width: 2.0 to 5.0
    style.alpha = 300
    style.alpha -= 5
    println(style.alpha) // expect: 250
    println(runCatching { style.height }.isFailure) // expect: true
    style.height = 3
    val local by lazy(LazyThreadSafetyMode.NONE) { style.height * 2 }
    style.height = 4
    println(local) // expect: 8
}
