class TooWide(val width: Int) : IllegalStateException("width $width")

fun fail(width: Int): Nothing = throw TooWide(width)

fun main() {
    val parsed = try {
        "x".toInt()
    } catch (e: NumberFormatException) {
        -1
    } finally {
        println("finally") // expect: finally
    }
    println(parsed) // expect: -1
    try {
        val width: Int = listOf<Int>().firstOrNull() ?: fail(9)
        println(width)
    } catch (e: IllegalArgumentException) {
        println("not reached")
    } catch (e: IllegalStateException) {
        println("${e.message} ${(e as TooWide).width}") // expect: width 9 9
    }
    println(runCatching { 1 / (parsed + 1) }.getOrElse { it.message }) // expect: / by zero
    println(runCatching { check(parsed > 0) }.exceptionOrNull())
    // expect: java.lang.IllegalStateException: Check failed.
    println(runCatching { error("stop") }.exceptionOrNull()) // expect: java.lang.IllegalStateException: stop
}
