@file:[JvmName("Corners") Suppress("unused")]

package a.`in`.b

import c.d as e; import f.*

// Rare but valid syntax, for the comparison with the compiler's tree. It is parsed, never compiled.

typealias Table<K> = Map<K, (@Named("x") Int, label: String) -> Unit>

annotation class Marks(val values: IntArray = [1, 2], vararg val names: String)

fun interface Step { suspend operator fun invoke(by: Int) }

context(scope: Scope) fun <T, R> (T.() -> R)?.run(@Size(min = 1) block: suspend T?.() -> R?,): R & Any where T : A, T : B = block()!!

val <T> List<T>?.size: Int @Pure inline get() = this?.size ?: 0
var (() -> Unit).tag: Int get() = 1; private set(value) { field = value }
val typed: @Composable (Int) -> Unit = @Composable { }
val optional: (@Composable () -> Unit)? = null

class Header<in T, out R : Any> @Inject private constructor(
    @get:JvmName("first") override val first: T,
    private vararg val rest: Array<out R?>,
) : Base<T>(first, { it }), (Int) -> Unit, Named by names[0], Other where T : Any {
    private companion object : Factory()
    init { a = b }; init { }
    constructor() : this(null) ; fun a() {} fun b() {}
    abstract val c: Int
    @Volatile @JvmField internal var d = 0
        @Synchronized set
    protected lateinit var e: E<*, *>.F<in G>
    enum class Empty
    enum class Commas { @Old A, B(1) { fun f() = 1 }, }
    enum class None { ; fun f() {} }
}

fun statements() {
    label@ for ((a, _: Int) in b) while (c) do d() while (e)
    for (@Marks i: Int in 0 ..< 9);
    do while (a)
    if (a) else b
    if (a);
    @Suppress("x")
    a = b as? C<D> ?: return@statements
    @Marks val x by lazy<Int> { 1 }
    val f = fun Int.(a): Int { return this@f }
    val g = suspend { a: (Int) -> Unit, (b, c): Pair<A, B>, -> }
    val h = { -> }
    a?.b!!.c[1, 2]++
    --a.b
    - -a + +b * !c
    a < b || c > d
    f<Int>(1)<Int>(2)
    a.f<Int> label@{ }
    f(1) { } 
    f(1)
    { }
    f(a = 1, *b, c = *d,)
    a.b::c.name; A.B<C>::d; ::e.get(); this::class.java; super<A>@B.c
    object : A by b, C { }.d()
    when (val y: Int = 1) { 1, 2, -> a; !in b, !is C? -> { } is D if e && f -> for (g in h) i; else if j -> k else -> { l -> m } }
    try { } catch (_: A,) { } finally { }.b
    a ?: throw B() ?: c
    (a) = 1
    (a.b)(c)[d] += if (e) f else g + h
    a
        // between
        .b
        /* and */ ?: c
        as D
    a /* over
    lines */ + b
    1.0.toInt(); 1e-3f; 0xFFuL; 1..2; 1.e; 'a'..'\u0041'; '\''
    "$a.b ${c { "${d}" }} $this $1 \$ $" + """$a "" ${"""b"""} \"""
    value class Local(val a: Int)
    fun Int.local() = if (a) return else continue
    x = a foo
        b
    return when { a -> b } - 1
}
