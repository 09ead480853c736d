sealed interface Tree<out T> {
    data object Leaf : Tree<Nothing>
    data class Branch<T>(val left: Tree<T>, val value: T, val right: Tree<T>) : Tree<T>
}

operator fun <T : Comparable<T>> Tree<T>.plus(item: T): Tree<T> = when (this) {
    Tree.Leaf -> Tree.Branch(Tree.Leaf, item, Tree.Leaf)
    is Tree.Branch -> if (item < value) copy(left = left + item) else copy(right = right + item)
}

fun <T> Tree<T>.toList(): List<T> = buildList {
    fun visit(tree: Tree<T>) {
        if (tree !is Tree.Branch) return
        visit(tree.left)
        add(tree.value)
        visit(tree.right)
    }
    visit(this@toList)
}

inline fun <reified T> Any.asOrNull() = this as? T
inline fun <reified T> firstOf(vararg items: Any): T? = items.firstNotNullOfOrNull { it.asOrNull<T>() }
inline fun <reified E : Enum<E>> E.next(): E = enumValues<E>().let { it[(ordinal + 1) % it.size] }

enum class Side { LEFT, RIGHT }

fun main() {
    var tree: Tree<Int> = Tree.Leaf
    for (item in listOf(2, 3, 1)) tree += item
    println(tree.toList()) // expect: [1, 2, 3]
    println(generateSequence(1) { it * 2 }.map { it + 1 }.takeWhile { it < 10 }.toList()) // expect: [2, 3, 5, 9]
    println(firstOf<String>(1, "a")) // expect: a
    val inferred: Float? = firstOf(1, 2f)
    println(inferred) // expect: 2.0
    println(Side.RIGHT.next()) // expect: LEFT
}
