import kotlin.random.Random
import kotlin.random.nextInt

fun roll(random: Random) = random.nextInt(1, 7)

fun showFailure(action: () -> Unit) = println(runCatching(action).exceptionOrNull())

fun main() {
    val random = Random(42)
    println("${random.nextInt()} ${random.nextInt(100)} ${random.nextInt(64)} ${random.nextInt(-5, 5)} ${random.nextInt(1)}") // expect: 972016666 40 57 -3 0
    println("${random.nextFloat()} ${random.nextDouble()} ${random.nextDouble(2.0, 3.0)} ${random.nextBoolean()}") // expect: 0.15133154 0.9704900678643866 2.183603839038952 true
    println("${random.nextLong()} ${random.nextLong(1000)} ${random.nextLong(16)} ${random.nextLong(1L shl 40)}") // expect: -6040149782845276193 794 15 649027200097
    println("${Random(-7).nextInt(1..6)} ${Random(1234567890123L).nextInt()}") // expect: 2 -978035486
    println("${(1..100).random(random)} ${listOf("a", "b", "c").random(random)} ${(1..6).shuffled(random)}") // expect: 27 b [2, 1, 5, 6, 3, 4]
    println(listOf(1, 2, 3, 4).shuffled(java.util.Random(3))) // expect: [2, 1, 4, 3]
    println("${roll(Random) in 1..6} ${roll(Random.Default) in 1..6} ${Random.nextFloat() < 1f} ${Random.nextInt(3, 4)}") // expect: true true true 3
    showFailure { random.nextInt(3, 3) } // expect: java.lang.IllegalArgumentException: Random range is empty: [3, 3).
    showFailure { emptyList<Int>().random() } // expect: java.util.NoSuchElementException: Collection is empty.
}
