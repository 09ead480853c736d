class Link(var next: Link? = null, var value: Int = 0)

fun lengthOf(value: Any?): Int {
    val text = value as? String ?: return -1
    return text.length
}

fun main() {
    val chain = Link(Link(value = 2))
    println("${chain.next?.value} ${chain.next?.next?.value} ${chain.next?.next?.value ?: "end"}") // expect: 2 null end
    var calls = 0
    chain.next?.next?.value = ++calls
    chain.next?.value = 7
    chain.next?.next?.value?.plus(++calls)
    println("${chain.next!!.value} $calls") // expect: 7 0
    println("${lengthOf("abc")} ${lengthOf(1)} ${lengthOf(null)}") // expect: 3 -1 -1
    val none: String? = null
    println("${none.toString().length} ${none?.length.toString()} ${none + "!"} ${none == null} ${none.isNullOrEmpty()}")
    // expect: 4 null null! true true
    println(none?.let { "some" } ?: "nothing") // expect: nothing
    println(runCatching { none!! }.exceptionOrNull() is NullPointerException) // expect: true
    println(runCatching { none as String }.exceptionOrNull() is NullPointerException) // expect: true
    val any: Any = 1
    println(runCatching { any as Float }.exceptionOrNull() is ClassCastException) // expect: true
    println("${none as String?} ${any as? Long} ${none is String?}") // expect: null null true
}
