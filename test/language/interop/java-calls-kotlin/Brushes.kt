open class Brush @JvmOverloads constructor(private val name: String, width: Float = 1f) {
    var width = width
        set(value) {
            field = minOf(value, LIMIT)
        }
    var isWet = false
    open val title get() = "$name brush"

    @JvmField
    var strokes = 0

    fun describe() = "$title of $width"

    companion object {
        const val LIMIT = 50f

        fun thin() = Brush("thin", 0.5f)

        @JvmStatic
        fun wide() = Brush("wide", 9f)
    }
}

object Palette {
    val size = 8
}

data class Dot(val x: Int, val y: Int)

val density = 3f

fun String.shout() = uppercase() + "!"

fun twice(value: Int, change: (Int) -> Int) = change(change(value))
