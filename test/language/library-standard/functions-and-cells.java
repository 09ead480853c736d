import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;

class Main {
    public static void main(String[] args) {
        Function<Integer, Integer> twice = x -> x * 2;
        Predicate<String> empty = String::isEmpty;
        IntBinaryOperator larger = Math::max;
        System.out.println(twice.andThen(x -> x + 1).apply(3) + " " + twice.compose((Integer x) -> x + 1).apply(3)); // expect: 7 8
        System.out.println(empty.negate().and(s -> s.length() < 2).test("a") + " " + larger.applyAsInt(1, 2) + Function.identity().apply("x")); // expect: true 2x
        AtomicInteger count = new AtomicInteger();
        AtomicLong total = new AtomicLong(Integer.MAX_VALUE);
        System.out.println(count.incrementAndGet() + " " + count.getAndAdd(5) + count.compareAndSet(6, 0) + count + " " + total.incrementAndGet()); // expect: 1 1true0 2147483648
        ThreadLocal<int[]> scratch = ThreadLocal.withInitial(() -> new int[1]);
        scratch.get()[0] = 4;
        System.out.println(scratch.get()[0] + new WeakReference<>("held").get() + new AtomicBoolean().getAndSet(true)); // expect: 4heldfalse
    }
}
