data class Bar(val label: String, val value: Float)

fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val bars = listOf(Bar("b", 0.1f), Bar("a", 0.7f), Bar("c", 0.7f))
    println("${bars.map { it.value }.sum()} ${bars.sumOf { it.value.toDouble() }} ${listOf(1, 2).average()} ${FloatArray(0).sum()}") // expect: 1.5 1.4999999776482582 1.5 0.0
    println("${bars.maxOf { it.value }} ${bars.maxByOrNull { it.value }} ${bars.minBy { it.label }} ${emptyList<Int>().maxOrNull()}") // expect: 0.7 Bar(label=a, value=0.7) Bar(label=a, value=0.7) null
    println("${listOf(1f, Float.NaN).min()} ${(1..4).fold(1) { p, x -> p * x }} ${(1..4).reduce { p, x -> p - x }}") // expect: NaN 24 -8
    println(bars.sortedWith(compareByDescending<Bar> { it.value }.thenByDescending { it.label }).map { it.label }) // expect: [c, a, b]
    println(bars.sortedWith(compareBy({ it.value }, { it.label })).map(Bar::label) + bars.sortedBy { it.label }.first()) // expect: [b, a, c, Bar(label=a, value=0.7)]
    println(bars.joinToString { it.label } + (1..9).joinToString("|", "<", ">", limit = 2) + bars.joinToString("") { "x" }) // expect: b, a, c<1|2|...>xxx
    println("${bars.groupBy({ it.value }, { it.label })} ${bars.associate { it.label to it.value }} ${listOf(1).associateWith { -it }}") // expect: {0.1=[b], 0.7=[a, c]} {b=0.1, a=0.7, c=0.7} {1=-1}
    println("${listOf(1, 2, 3).groupBy { it % 2 }} ${listOf(1, 2).associateBy { -it }}") // expect: {1=[1, 3], 0=[2]} {-1=1, -2=2}
    println("hello".groupingBy { it }.eachCount()) // expect: {h=1, e=1, l=2, o=1}
    showFailure { emptyList<Int>().reduce { a, b -> a + b } } // expect: java.lang.UnsupportedOperationException: Empty collection can't be reduced.
    showFailure { emptyList<Int>().max() } // expect: java.util.NoSuchElementException
}
