import java.util.UUID

fun main() {
    println("é°".toByteArray(Charsets.UTF_8).toList() + byteArrayOf(104, 105).decodeToString() + Typography.degree + Char(65)) // expect: [-61, -87, -62, -80, hi, °, A]
    println(UUID.fromString("123E4567-e89b-12d3-a456-426614174000").let { "$it ${it.hashCode()}" }) // expect: 123e4567-e89b-12d3-a456-426614174000 1256478162
    println("a,b;c".indexOfAny(charArrayOf(';', ','))) // expect: 1
}
