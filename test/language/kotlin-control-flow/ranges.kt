fun main() {
    println("${(1..3).toList()} ${(1..<3).toList()} ${(1 until 1).toList()} ${(3..1).toList()}")
    // expect: [1, 2, 3] [1, 2] [] []
    println("${(10 downTo 1 step 4).toList()} ${(1..10 step 4).last} ${(1..3).reversed().toList()}")
    // expect: [10, 6, 2] 9 [3, 2, 1]
    println("${1..3} ${10 downTo 0 step 3} ${('a'..'d').joinToString("")} ${(1L..3L).sum()}")
    // expect: 1..3 10 downTo 1 step 3 abcd 6
    println("${0.5f in 0f..1f} ${1.0 in 0.0..<1.0} ${"b" in "a".."c"} ${4 in 1..9 step 2} ${'x' !in 'a'..'f'}")
    // expect: true false true false true
    var limit = 3
    var rounds = 0
    for (i in 0 until limit) {
        limit++
        rounds++
    }
    for (i in Int.MAX_VALUE - 1..Int.MAX_VALUE) rounds += 10
    println(rounds) // expect: 23
    for (letter in "ab") print(letter + 1)
    for (i in floatArrayOf(1f, 2f).indices.reversed()) print(i)
    println() // expect: bc10
}
