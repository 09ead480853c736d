import kotlin.properties.ReadOnlyProperty
import kotlin.properties.ObservableProperty
import kotlin.reflect.KMutableProperty0
import kotlin.reflect.KProperty

class Dial(val settings: MutableMap<String, Any?> = mutableMapOf("size" to 1)) {
    var size: Int by settings
    var angle by object : ObservableProperty<Float>(0f) {
        override fun afterChange(property: KProperty<*>, oldValue: Float, newValue: Float) {
            size++
        }
    }
}

val Dial.label by ReadOnlyProperty<Dial, String> { dial, property -> "${property.name} ${dial.size}" }
var Dial.alias by Dial::size

fun animate(property: KMutableProperty0<Float>, to: Float) = property.set((property.get() + to) / 2)

fun main() {
    val dial = Dial()
    dial.size += 1
    animate(dial::angle, 90f)
    dial.alias *= 10
    println("${dial.settings} ${dial.angle} ${dial.label}") // expect: {size=30} 45.0 label 30
    val pending = lazy { "value" }
    println("${pending.isInitialized()} ${pending.value} ${pending.isInitialized()}") // expect: false value true
}
