sealed interface Command {
    data class Move(val by: Dp) : Command
    class Repeat(val times: Int, val body: Command) : Command
    object Close : Command
}

sealed class Outcome(val code: Int) {
    object Done : Outcome(0)
    data class Failed(val reason: String) : Outcome(1)
}

@JvmInline
value class Dp(val value: Float) : Comparable<Dp> {
    init {
        require(value >= 0) { "negative: $value" }
    }

    val pixels get() = value * 3
    operator fun times(factor: Int) = Dp(value * factor)
    override fun compareTo(other: Dp) = value.compareTo(other.value)
}

fun distance(command: Command): Dp = when (command) {
    is Command.Move -> command.by
    is Command.Repeat -> distance(command.body) * command.times
    Command.Close -> Dp(0f)
}

fun main() {
    val total = distance(Command.Repeat(3, Command.Move(Dp(2f))))
    println("$total ${total.pixels} ${total == Dp(6f)} ${total > distance(Command.Close)}")
    // expect: Dp(value=6.0) 18.0 true true
    println(listOf(Outcome.Done, Outcome.Failed("why")).map { it.code }) // expect: [0, 1]
    println(runCatching { Dp(-1f) }.exceptionOrNull()?.message) // expect: negative: -1.0
}
