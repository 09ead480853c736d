fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    println("${1..5} ${1 until 5} ${10 downTo 1 step 4} ${(0..10 step 3).last} ${(0..<3).toList()} ${(1..0).isEmpty()}") // expect: 1..5 1..4 10 downTo 2 step 4 9 [0, 1, 2] true
    println("${(1..10 step 4).reversed().toList()} ${('a'..'e' step 2).toList()} ${(1L..3).sum()} ${IntRange(2, 3).count()}") // expect: [9, 5, 1] [a, c, e] 6 2
    println("${5 in 1..5} ${4 in 1..9 step 2} ${3L in 1..5} ${'c' in 'a'..'z'} ${Long.MAX_VALUE in 0L..Long.MAX_VALUE}") // expect: true false true true true
    val unit = 0f..1f
    println("$unit ${0.5f in unit} ${Float.NaN in unit} ${unit.endInclusive - unit.start} ${1.0 in 0.0..<1.0} ${"b" in "a".."c"}") // expect: 0.0..1.0 true false 1.0 false true
    println("${(1..3) == (1 until 4)} ${(1..3).first} ${(1..3).last()} ${(1..3).hashCode()} ${(1..3).first { it > 1 }}") // expect: true 1 3 34 2
    showFailure { 1..5 step 0 } // expect: java.lang.IllegalArgumentException: Step must be positive, was: 0.
    showFailure { (1..0).first() } // expect: java.util.NoSuchElementException: Progression 1..0 is empty.
}
