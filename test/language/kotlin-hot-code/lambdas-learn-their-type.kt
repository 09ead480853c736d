fun checked(operation: Int.() -> Int) = operation

fun main() {
    val all = Array<Int.() -> Int>(300) { { this * 2 } }
    for (i in all.indices) all[i] = checked(all[i])
    println(all[299](4)) // expect: 8
}
