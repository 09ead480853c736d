enum class Side { LEFT, RIGHT }

class Resource : AutoCloseable {
    override fun close() = print("closed ")
}

fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    println("${2.let { it + 1 }} ${"ab".run { length }} ${with(StringBuilder()) { append(1) }} ${1.takeUnless { it > 0 }}") // expect: 3 2 1 null
    println(Resource().use { 5 } + synchronized(Any()) { 1 }) // expect: closed 6
    println("${enumValues<Side>().toList()} ${enumValueOf<Side>("RIGHT")} ${Side.LEFT::class.simpleName} ${"a".javaClass.name}") // expect: [LEFT, RIGHT] RIGHT Side java.lang.String
    val failed = runCatching { error("no") }
    println("$failed ${failed.getOrDefault(1)} ${failed.getOrElse { it.message }} ${runCatching { 2 }.map { it * 2 }}") // expect: Failure(java.lang.IllegalStateException: no) 1 no Success(4)
    showFailure { require(1 > 2) { "too small" } } // expect: java.lang.IllegalArgumentException: too small
    showFailure { check(false) } // expect: java.lang.IllegalStateException: Check failed.
    showFailure { requireNotNull(null) } // expect: java.lang.IllegalArgumentException: Required value was null.
    showFailure { TODO("later") } // expect: kotlin.NotImplementedError: An operation is not implemented: later
}
