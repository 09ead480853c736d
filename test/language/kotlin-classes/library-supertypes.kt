class Countdown(private val from: Int) : Iterable<Int> {
    override fun iterator() = object : Iterator<Int> {
        var left = from
        override fun hasNext() = left > 0
        override fun next() = left--
    }
}

class Version(val number: Int) : Comparable<Version> {
    override fun compareTo(other: Version) = number - other.number
    override fun toString() = "v$number"
    override fun equals(other: Any?) = other is Version && other.number == number
    override fun hashCode() = number
}

class Doubler : (Int) -> Int {
    override fun invoke(value: Int) = value * 2
}

class Trail : ArrayList<Int>() {
    fun newest() = this[size - 1] + last()
}

fun main() {
    println("${Countdown(3).map(Doubler())} ${Countdown(4).sum()} ${2 in Countdown(3)}") // expect: [6, 4, 2] 10 true
    val versions = listOf(Version(3), Version(1), Version(3))
    println("${versions.sorted()} ${versions.distinct()} ${versions.max()} ${Version(2) in Version(1)..Version(3)}")
    // expect: [v1, v3, v3] [v3, v1] v3 true
    val longestFirst = object : Comparator<String> {
        override fun compare(a: String, b: String) = b.length - a.length
    }
    println(listOf("a", "ccc").sortedWith(longestFirst) + listOf("b", "a").sortedWith { a, b -> a.compareTo(b) })
    // expect: [ccc, a, a, b]
    println(Trail().apply { add(4) }.newest()) // expect: 8
}
