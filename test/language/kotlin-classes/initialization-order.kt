fun <T> note(text: String, value: T): T {
    println(text)
    return value
}

open class Base(size: Int) {
    open val label: String? = note("base property $size", "base")

    init {
        println("base init sees $label")
    }
}

class Derived(val size: Int = note("default argument", 2), scale: Int = size * 2) : Base(note("base argument", scale)) {
    init {
        println("first init")
    }

    override val label: String? = note("derived property", "derived")

    init {
        println("second init sees $label and $scale")
    }

    constructor(text: String) : this(text.length, 1) {
        println("secondary constructor")
    }

    companion object {
        init {
            println("companion")
        }
    }
}

fun main() {
    Derived()
    // expect: companion
    // expect: default argument
    // expect: base argument
    // expect: base property 4
    // expect: base init sees null
    // expect: first init
    // expect: derived property
    // expect: second init sees derived and 4
    Derived("abc")
    // expect: base argument
    // expect: base property 1
    // expect: base init sees null
    // expect: first init
    // expect: derived property
    // expect: second init sees derived and 1
    // expect: secondary constructor
}
