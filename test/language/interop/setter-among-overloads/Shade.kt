interface Shade {
    var color: String?
    fun setColor(color: Int)
}

open class Pen : Shade {
    override var color: String? = "none"
    var width = 0

    override fun setColor(color: Int) = println("int color")
    fun setWidth(width: Float) = println("float width")
}
