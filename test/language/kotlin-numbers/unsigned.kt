fun main() {
    val color = 0xFF336699u
    println("$color ${color.toInt()} ${color shr 24}") // expect: 4281558681 -13408615 255
    println("${0u - 1u} ${(-1).toUInt() / 2u} ${1u < 0xFFFFFFFFu}") // expect: 4294967295 2147483647 true
}
