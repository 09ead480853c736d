class Countdown(private val from: Int) : Iterable<Int> {
    override fun iterator() = object : Iterator<Int> {
        var left = from
        override fun hasNext() = left > 0
        override fun next() = left--
    }
}

class Names : ArrayList<String>() {
    fun longest() = maxBy { it.length }
}

class Wrapped(items: List<Int>) : List<Int> by items

data class Version(val number: Int) : Comparable<Version> {
    override fun compareTo(other: Version) = number - other.number
}

fun main() {
    println("${Countdown(3).map { it * 2 }} ${Countdown(3).sum()} ${2 in Countdown(3)} ${listOf(0) + Countdown(2)}") // expect: [6, 4, 2] 6 true [0, 2, 1]
    val names = Names().apply { add("a"); addAll(listOf("ccc", "bb")) }
    println("$names ${names.longest()} ${names[0]} ${names.size} ${names == listOf("a", "ccc", "bb")}") // expect: [a, ccc, bb] ccc a 3 true
    val wrapped = Wrapped(listOf(4, 5))
    println("${wrapped.size} ${wrapped[1]} ${wrapped.last()} ${wrapped.filter { it > 4 }} ${wrapped.indices}") // expect: 2 5 5 [5] 0..1
    println("${Version(5).coerceIn(Version(1), Version(3))} ${Version(2) in Version(1)..Version(3)} ${listOf(Version(2), Version(1)).min()}") // expect: Version(number=3) true Version(number=1)
    println(Iterable { Countdown(2).iterator() }.toList()) // expect: [2, 1]
    val byLength = Comparator<String> { a, b -> a.length - b.length }
    println(names.sortedWith(byLength.reversed()) + names.sortedWith(compareBy(String.CASE_INSENSITIVE_ORDER) { it })) // expect: [ccc, bb, a, a, bb, ccc]
}
