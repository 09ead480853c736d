class Words(val data: Int, var value: Int, val open: Boolean) {
    val constructor = 1
    val __proto__ = 2
    fun get(set: Int) = set + data
    fun `in`(by: Int) = by + value
}

fun main() {
    val (field, init, where) = listOf(1, 2, 3)
    var inner = Words(field, init, open = true)
    inner.value += where
    val out = inner.get(10)
    println("$out ${inner.`in`(10)} ${inner.open} ${inner.constructor + inner.__proto__}") // expect: 11 15 true 3
}
