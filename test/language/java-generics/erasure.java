import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

class Box<T> {
    T value;

    Box(T value) {
        this.value = value;
    }

    <R> Box<R> map(Function<? super T, ? extends R> change) {
        return new Box<>(change.apply(value));
    }

    String accept(T item) {
        return "box";
    }
}

class TextBox extends Box<String> {
    TextBox() {
        super("text");
    }

    @Override
    String accept(String item) {
        return "text box";
    }
}

class Main {
    static <T extends Comparable<T>> T larger(T a, T b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    static double sum(List<? extends Number> numbers) {
        double total = 0;
        for (Number each : numbers) total += each.doubleValue();
        return total;
    }

    public static void main(String[] args) {
        System.out.println(new Box<>(7).map(n -> n / 2f).map(Object::toString).value.length()); // expect: 3
        System.out.println(larger("pear", "apple") + " " + Main.<Integer>larger(2, 10)); // expect: pear 10
        System.out.println(sum(List.of(1, 2.5f, 3L))); // expect: 6.5
        Box<String> box = new TextBox();
        System.out.println(box.accept("x")); // expect: text box
        List<Map<String, List<int[]>>> nested = new ArrayList<>();
        nested.add(Map.of("k", List.of(new int[] {1}, new int[] {8})));
        System.out.println(nested.get(0).get("k").get(1)[0] >> 1); // expect: 4
        int a = 1, b = 2, c = 3;
        System.out.println(a < b == c > b); // expect: true
    }
}
