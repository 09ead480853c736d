import kotlin.properties.ReadWriteProperty
import kotlin.reflect.KProperty

class Clamped(private var value: Int, private val range: IntRange) {
    operator fun getValue(owner: Any?, property: KProperty<*>) = value
    operator fun setValue(owner: Any?, property: KProperty<*>, next: Int) {
        value = next.coerceIn(range)
    }
}

class Announced(private val value: String) {
    operator fun provideDelegate(owner: Dial, property: KProperty<*>): Lazy<String> {
        println("providing ${property.name}")
        return lazy { value }
    }
}

class Cell(var content: Float)

operator fun Cell.getValue(owner: Any?, property: KProperty<*>) = content

fun <T> redrawing(initial: T) = object : ReadWriteProperty<Dial, T> {
    private var value = initial
    override fun getValue(thisRef: Dial, property: KProperty<*>) = value
    override fun setValue(thisRef: Dial, property: KProperty<*>, value: T) {
        this.value = value
        thisRef.changes += property.name
    }
}

class Dial {
    val changes = mutableListOf<String>()
    var angle by redrawing(0f)
    val title by Announced("dial")
}

var volume by Clamped(5, 0..10)

fun main() {
    val dial = Dial() // expect: providing title
    dial.angle += 45
    println("${dial.title} ${dial.angle} ${dial.changes}") // expect: dial 45.0 [angle]
    volume *= 3
    var local by Clamped(0, -1..1)
    repeat(3) { local-- }
    val cell = Cell(1f)
    val content by cell
    cell.content = 2f
    println("$volume $local $content") // expect: 10 -1 2.0
}
