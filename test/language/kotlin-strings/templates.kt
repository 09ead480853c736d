class Dot(val x: Int) {
    override fun toString() = "dot"
    fun describe() = "$this at $x, $x.x"
}

val raw = """
    |a\n ${1 + 1}
    |"quoted" ${'$'}x
""".trimMargin()

fun main() {
    val name = "pen"
    val `odd name` = 1
    println("$name${name.length}$name $ 5$ \$name \u0041\\ ${`odd name`}") // expect: pen3pen $ 5$ $name A\ 1
    println("${"in${if (name.isEmpty()) "}" else "ner ${listOf(1).map { it + 1 }}"}"}") // expect: inner [2]
    println(Dot(3).describe()) // expect: dot at 3, 3.x
    println(raw.lines()) // expect: [a\n 2, "quoted" $x]
    println(""""quotes"""" + "/* kept */ // too") // expect: "quotes"/* kept */ // too
    println($$"$name costs $$name, $${1 + 1}") // expect: $name costs pen, 2
    println("${null} ${1e10f} ${'c'} ${1L} " + 1 + 2) // expect: null 1.0E10 c 1 12
    /* Comments /* nest */ here. */
    println("“typographic”，（full-width） &lt; ... stay".length) // expect: 40
}
