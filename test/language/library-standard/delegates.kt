import kotlin.properties.Delegates

class Dial {
    val log = mutableListOf<String>()
    val radius by lazy(LazyThreadSafetyMode.NONE) { log.add("computed"); 5 }
    var angle by Delegates.observable(0) { property, old, new -> log += "${property.name} $old $new" }
    var size by Delegates.vetoable(1) { _, _, new -> new > 0 }
    var color by Delegates.notNull<Int>()
    val title: String by mapOf("title" to "Speed")
}

fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val dial = Dial()
    dial.angle = dial.radius + dial.radius
    dial.size = -1
    println("${dial.log} ${dial.size} ${dial.title} ${lazy { 1 }.isInitialized()}") // expect: [computed, angle 0 10] 1 Speed false
    showFailure { dial.color } // expect: java.lang.IllegalStateException: Property color should be initialized before get.
}
