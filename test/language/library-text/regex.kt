fun main() {
    val size = Regex("""(\d+)x(\d+)""")
    val (width, height) = size.find("is 640x480")!!.destructured
    println("$width $height ${size.matches("1x2")} ${"a 1x2".contains(size)} ${size.matchEntire("1x2!")}") // expect: 640 480 true true null
    println(size.findAll("1x2 3x4").map { it.groupValues[2] + it.range }.toList()) // expect: [20..2, 44..6]
    println("1x2".replace(size, "$2x$1") + size.replace("3x4") { it.groups[1]!!.value }) // expect: 2x13
    println("a1b22".split("\\d+".toRegex()) + Regex("A", RegexOption.IGNORE_CASE).containsMatchIn("a")) // expect: [a, b, , true]
}
