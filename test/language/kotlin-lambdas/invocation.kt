class Button(val onClick: (Int) -> String, var onLongClick: (() -> String)? = null) {
    val format: Int.() -> String = { "#$this" }
    fun onClick() = "method"
    fun show() = 7.format() + onClick(1) + onClick()
}

object Scale {
    operator fun invoke(value: Int, times: Int = 2) = value * times
}

operator fun String.invoke(times: Int) = repeat(times)

infix fun <A, B, C> ((A) -> B).then(next: (B) -> C): (A) -> C = { next(this(it)) }

fun <T> T.applyIf(condition: Boolean, change: T.() -> T) = if (condition) change() else this

fun each(count: Int, before: () -> Unit = {}, action: (index: Int) -> Unit = { print("d") }) {
    before()
    repeat(count, action)
}

fun main() {
    val button = Button({ "click$it" })
    button.onLongClick = { "long" }
    println("${button.show()} ${button.onLongClick?.invoke()} ${button.onLongClick!!()}")
    // expect: #7click1method long long
    println("${Scale(4)} ${Scale(times = 3, value = 1)} ${"ab"(2)}") // expect: 8 3 abab
    val plusOne = { value: Int -> value + 1 }
    println((plusOne then Int::toString then { "<$it>" })(1)) // expect: <2>
    println("a".applyIf(true) { uppercase() }.applyIf(false) { "never" }) // expect: A
    each(2)
    each(2) { print(it) }
    each(1, { print("b") })
    println() // expect: dd01bd
    val println = "a variable"
    println(println) // expect: a variable
    val actions = mapOf("twice" to { x: Float -> x * 2 })
    println(actions["twice"]?.let { it(2f) }) // expect: 4.0
}
