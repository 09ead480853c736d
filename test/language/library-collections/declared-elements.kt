const val BIG = Int.MAX_VALUE

fun scaled(values: List<Long> = listOf(2)) = values[0] * BIG

fun main() {
    val declared: MutableList<Long> = mutableListOf()
    declared.add(2)
    println(declared[0] * BIG) // expect: 4294967294
    println(scaled()) // expect: 4294967294
    println(scaled(listOf(2))) // expect: 4294967294
    println(listOf<Long>(2)[0] * BIG) // expect: 4294967294
    println(listOf(0L, 2)[1] * BIG) // expect: 4294967294
    println(arrayOf<Long>(2)[0] * BIG) // expect: 4294967294
    println(List<Long>(1) { 2 }[0] * BIG) // expect: 4294967294
    println(listOf<Any>(0L, 2)[1] is Int) // expect: true
    println(listOf(1L, 2L).indexOf(2)) // expect: 1
    println(setOf(1L).contains(1)) // expect: true

    val delays = ArrayList<Long>()
    delays.add(1)
    delays += 2
    delays.add(0, 3)
    delays[1] = 4
    delays.remove(2)
    println(delays.map { it * BIG }) // expect: [6442450941, 8589934588]

    val times = mutableMapOf<String, Long>()
    times["a"] = 2
    println(times.getValue("a") * BIG) // expect: 4294967294
    println(times.getOrPut("b") { 2 } * BIG) // expect: 4294967294
    println(mapOf(1L to "one")[1]) // expect: one

    val strokes = mutableListOf<List<Int>>()
    strokes += listOf(2, 3)
    println(strokes) // expect: [[2, 3]]
}
