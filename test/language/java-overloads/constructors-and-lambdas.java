import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

class Base {
    final String chosen;

    Base(int value) { chosen = "int"; }
    Base(float value) { chosen = "float"; }
    Base(CharSequence value) { chosen = "sequence"; }
    Base(String... values) { chosen = "varargs"; }

    String size(float value) { return "inherited float"; }
}

class Main extends Base {
    Main(long value) { super(value); }
    Main() {}

    String size(double value) { return "own double"; }

    static String take(Supplier<String> source) { return "supplier " + source.get(); }
    static String take(Function<String, String> change) { return "function " + change.apply("x"); }
    static String take(BiFunction<String, String, String> join) { return "two " + join.apply("x", "y"); }

    static String kind(Collection<?> items) { return "collection"; }
    static String kind(List<?> items) { return "list"; }
    static String kind(int[] items) { return "ints"; }
    static String kind(float[] items) { return "floats"; }
    static String kind(Object[] items) { return "objects"; }
    static String kind(Object item) { return "object"; }

    static <T> String generic(T item) { return kind(item); }

    public static void main(String[] args) {
        System.out.println(new Base('a').chosen + " " + new Main(1).chosen + " " + new Base("s").chosen + " " + new Main().chosen);
        // expect: int float sequence varargs
        System.out.println(new Main().size(1) + ", " + new Main().size(1.0)); // expect: inherited float, own double
        System.out.println(take(() -> "s") + ", " + take(a -> a + a) + ", " + take((a, b) -> b + a));
        // expect: supplier s, function xx, two yx
        Collection<String> collection = new ArrayList<>();
        var list = new ArrayList<String>();
        System.out.println(kind(collection) + " " + kind(list) + " " + generic(list)); // expect: collection list object
        float[] missing = null;
        Object[] cells = {new int[0]};
        System.out.println(kind(new int[0]) + " " + kind(missing) + " " + kind(new int[0][]) + " " + kind(cells[0]));
        // expect: ints floats objects object
    }
}
