@Marks package a.b;

import static c.D.*;;

// Rare but valid syntax, for the comparison with the compiler's tree. It is parsed, never compiled.

@interface Marks {
    int[] values() default {1, 2,};
    Other other() default @Other(a = 1 + 2, b = {@Third});
    int LIMIT = 3;
}

strictfp sealed abstract class Corners<@Marks T extends A & B<? super int[]>> extends C.@Marks D<T>.E implements F permits G {
    enum Empty {}
    enum Comma { , }
    enum Members { ; Members() {} }
    enum Bodies { @Marks A(1) { int f() { return 2; } }, B, ; }
    record Pair<A>(@Marks A first, int... rest) { Pair { f(); } }
    ;
    transient volatile int a[][] = {{}, {,}}, b = 0x7fff_ffff, c;

    <U> Corners(U u) throws A, B { <U>this(u, 1); }

    native int[] f(final @Marks int a[], String @Marks ... rest)[];

    void receiver(@Marks Corners<T> this, int a) {}

    synchronized void statements() {
        a: b: { ; }
        for (;;) break;
        for (int i = 0, j[] = {i}; i < j.length; i++, j[0]--) continue;
        for (final Map.Entry<A, B[]> c[] : d) ;
        a < b > c;
        x = a < b || c > d ? e -> f : (g, h) -> { };
        x = (A<B>[]) c + (d) + (e) - (int) -f + (G) !h + (i[0]) + (j.k) ++;
        x = (a < b) ? (A & B) c::d : (var e, var f) -> e;
        x = new @Marks int[1][2][].length + new int[] {1}[0] + new <A>B<>(c) { }.d + e.new F<G>().h;
        x = int[].class.getName() + void.class + A.B[].class + A.this.b + A.super.<B>c() + A.<B>c();
        f(A<B>::<C>d, A.B<C>::new, int[][]::clone, super::e, A.super::f, "g"::length);
        x >>= y >>>= z <<= a >> b >>> c >= d;
        x = a instanceof final B<?> b && !(c instanceof int[]) == - -1 + -0x1 - -1.5 + ~+a;
        x = 1. + .1e+1 + 0x.8p-1f + 0_7 + 0B1L + 1F + '\177' + '\uuu0041' + "\s\0";
        x = switch (a) { case 1, 2 -> { yield (b); } default -> { yield -c; } } + 1;
        switch (a) { }
        try (final var a = b(); this.c;) { } catch (final A | B.C d) { }
        do a(); while (b);
        abstract class Local {}
        @Marks int var = 1, record = 2;
        record.sealed(non - sealed);
        synchronized (a) { b(); }
    }
}
