fun main() {
    println("${7 / 2} ${7 / 2f} ${7 / 2.0} ${7L / 2} ${-7 % 3} ${(-7).mod(3)}") // expect: 3 3.5 3.5 3 -1 2
    println("${Int.MAX_VALUE + 1} ${Int.MAX_VALUE + 1L} ${0.1f + 0.2f} ${0.1f + 0.2}")
    // expect: -2147483648 2147483648 0.3 0.30000000149011613
    println("${3.99.toInt()} ${Float.NaN.toInt()} ${1e20.toLong()} ${200.toByte()} ${70000.toShort()}")
    // expect: 3 0 9223372036854775807 -56 4464
    println("${1 shl 33} ${1L shl 33} ${-8 shr 1} ${-8 ushr 28} ${6 and 3} ${6 or 3} ${6 xor 3} ${5.inv()}")
    // expect: 2 8589934592 -4 15 2 7 5 -6
    println(1 + 2 shl 3 and 0xFF) // expect: 24
    println("${-2.5f.toInt()} ${-1.coerceAtLeast(0)} ${(-1).coerceAtLeast(0)}") // expect: -2 -1 0
    println("${'a' + 1} ${'c' - 'a'} ${'c' - 1} ${'a'.code} ${98.toChar()} ${'a' < 'b'}") // expect: b 2 b 97 b true
    val small: Byte = 127
    var wrapping = small
    wrapping++
    println("${small + small} $wrapping") // expect: 254 -128
    var big: Long = 1
    big += Int.MAX_VALUE
    var part = 1f
    part /= 3
    println("$big $part ${1 < 1.5} ${2L > 1} ${1.plus(2).times(3f)}") // expect: 2147483648 0.33333334 true true 9.0
    val nan = Double.NaN
    val boxed: Any = nan
    println("${nan == nan} ${boxed == boxed} ${0.0 == -0.0} ${0.0.compareTo(-0.0)}") // expect: false true true 1
}
