import java.lang.Math.floorMod
import java.util.ArrayList as Growing
import kotlin.math.*
import kotlin.math.PI as HALF_TURN
import kotlin.math.max as larger

fun min(a: Int, b: Int) = "own"

fun main() {
    val values = Growing<Int>()
    values.add(larger(1, 2))
    println("$values ${HALF_TURN.roundToInt()} ${floorMod(-1, 3)} ${sqrt(4f)}") // expect: [2] 3 2 2.0
    println("${min(1, 2)} ${kotlin.math.min(1, 2)} ${java.lang.Integer.toHexString(255)}") // expect: own 1 ff
}
