class Holder {
    lateinit var text: String

    fun isReady() = ::text.isInitialized && this::text.isInitialized
}

fun main() {
    val holder = Holder()
    try {
        println(holder.text)
    } catch (e: UninitializedPropertyAccessException) {
        println(e.message) // expect: lateinit property text has not been initialized
    }
    println(holder.isReady()) // expect: false
    holder.text = "set"
    println("${holder.isReady()} ${holder.text}") // expect: true set
    lateinit var countDown: (Int) -> String
    countDown = { if (it == 0) "go" else "$it " + countDown(it - 1) }
    println(countDown(2)) // expect: 2 1 go
    val assignedLater: Float
    if (holder.isReady()) assignedLater = 1f else assignedLater = 2f
    println(assignedLater) // expect: 1.0
}
