fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val text = "Hello, World"
    println("${text.take(2)} ${text.takeLast(2)} ${text.drop(7)} ${text.dropLast(7)} ${text.first()} ${text.last()} ${text[1]}") // expect: He ld World Hello H d e
    println("${text.filter { it.isUpperCase() }} ${text.reversed()} ${text.count { it == 'l' }} ${text.indices} ${text.lastIndex}") // expect: HW dlroW ,olleH 3 0..11 11
    println("${"1.5".split(".")} ${"a,b;c".split(',', ';')} ${"a,b,c".split(",", limit = 2)} ${"ab".split("")} ${"a,".split(",")}") // expect: [1, 5] [a, b, c] [a, b,c] [, a, b, ] [a, ]
    println("${text.substringBefore(',')} ${text.substringAfterLast("o")} ${text.substring(0..3)} ${text.removePrefix("He")}") // expect: Hello rld Hell llo, World
    println("${"7".padStart(3, '0')} [${"a".padEnd(3)}] ${"1.500".trimEnd('0')} [${" a ".trim()}] ${"xax".trim { it == 'x' }}") // expect: 007 [a  ] 1.5 [a] a
    println("${text.contains("world", ignoreCase = true)} ${'W' in text} ${text.startsWith('H')} ${text.equals("x", true)}") // expect: true true true false
    println("${text.replace("L", "_", ignoreCase = true)} ${"a.b.c".replaceFirst(".", "-")} ${text.indexOf("o", startIndex = 5)}") // expect: He__o, Wor_d a-b.c 8
    println("${"abc".replaceFirstChar { it.uppercase() }} ${text.lowercase()} ${"abcde".chunked(2)} ${"ab".map { it + 1 }}") // expect: Abc hello, world [ab, cd, e] [b, c]
    val absent: String? = null
    println("${absent.isNullOrEmpty()} ${" ".isNullOrBlank()} ${absent.orEmpty().length} ${"".ifEmpty { "none" }} ${absent.toString()}") // expect: true true 0 none null
    println("%.1f%% of %s".format(12.34f, "all") + String.format("%02d", 5) + "%.1f".format(java.util.Locale.GERMANY, 1.5)) // expect: 12.3% of all051,5
    println("\n    a\n      b\n    ".trimIndent().lines() + "\n  |c\n  |d".trimMargin().lines()) // expect: [a,   b, c, d]
    println(buildString { append(1); append("a", 'b'); repeat(2) { append(it) }; insert(0, length); deleteAt(1) }) // expect: 5ab01
    println("${'7'.digitToInt()} ${11.digitToChar(16)} ${'a'.uppercaseChar()} ${String(charArrayOf('h', 'i'))}") // expect: 7 B A hi
    showFailure { "".first() } // expect: java.util.NoSuchElementException: Char sequence is empty.
}
