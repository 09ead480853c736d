class Plain : Runnable {
    override fun run() = println(1 + 2)
}
