var log = ""

fun note(value: Int) = value.also { log += it }

fun box(left: Int = note(1), top: Int = left + 1, right: Int = note(3), label: () -> String = { "w${right - left}" }) =
    "$left $top $right ${label()}"

fun collect(item: Int, into: MutableList<Int> = mutableListOf()) = into.apply { add(item) }

open class Base {
    open fun scale(factor: Int = 2) = "base $factor"
}

class Derived : Base() {
    override fun scale(factor: Int) = "derived $factor"
}

fun main() {
    println(box() + " " + log) // expect: 1 2 3 w2 13
    log = ""
    println(box(right = note(9), left = note(4)) + " " + log) // expect: 4 5 9 w5 94
    println(box(left = 0, 5) { "trailing" }) // expect: 0 5 3 trailing
    collect(1)
    println(collect(2)) // expect: [2]
    println(Derived().scale()) // expect: derived 2
}
