fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    println("${3.9f.toInt()} ${1e10.toInt()} ${300.toByte()} ${65.toChar()} ${'a'.code} ${0.1f.toDouble()}") // expect: 3 2147483647 44 A 97 0.10000000149011612
    println("${0xFF336699.toInt()} ${0x336699 shr 8 and 0xFF} ${-1 ushr 28} ${1L shl 40} ${5.inv()} ${5 xor 1}") // expect: -13408615 102 15 1099511627776 -6 4
    println("${255.toString(16)} ${1f.toBits()} ${Float.fromBits(0x3f800000)} ${Int.MAX_VALUE} ${Long.MIN_VALUE}") // expect: ff 1065353216 1.0 2147483647 -9223372036854775808
    println("${1f.isNaN()} ${(1f / 0).isInfinite()} ${1.0.isFinite()} ${true xor true} ${1.compareTo(1.5)}") // expect: false true true false -1
    println("${2.plus(3)} ${7.div(2)} ${2f.times(3)} ${7.rem(4L)} ${1.5.unaryMinus()}") // expect: 5 3 6.0 3 -1.5
    println("${"12".toInt()} ${"x".toIntOrNull()} ${"1.5".toFloat()} ${"a".toDoubleOrNull()} ${"ff".toLong(16)}") // expect: 12 null 1.5 null 255
    println("${(-1).toUInt().toString(16)} ${200.toByte().toUByte()} ${(-1L).toULong() shr 32} ${3.7.toUInt()}") // expect: ffffffff 200 4294967295 3
    showFailure { "1.5".toInt() } // expect: java.lang.NumberFormatException: For input string: "1.5"
}
