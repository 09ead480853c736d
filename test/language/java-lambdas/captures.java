import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

class Main {
    interface Easing {
        float at(float t);
    }

    int total;
    Function<Integer, Integer> factorial = n -> n < 2 ? 1 : n * this.factorial.apply(n - 1);

    Runnable adder(int amount) {
        return () -> total += amount;
    }

    public static void main(String[] args) {
        List<Supplier<Integer>> squares = new ArrayList<>();
        for (int i = 1; i <= 3; i++) {
            int square = i * i;
            squares.add(() -> square);
        }
        System.out.println(squares.get(0).get() + " " + squares.get(2).get()); // expect: 1 9
        Main main = new Main();
        main.adder(2).run();
        main.adder(3).run();
        System.out.println(main.total + " " + main.factorial.apply(5)); // expect: 5 120
        Easing halved = t -> t / 2;
        Easing constant = t -> 1;
        System.out.println(halved.at(1) + " " + constant.at(0) / 2); // expect: 0.5 0.5
        Function<Integer, Function<Integer, Integer>> plus = a -> b -> a + b;
        System.out.println(plus.apply(1).andThen(plus.apply(10)).apply(100)); // expect: 111
        BiFunction<String, Integer, String> cut = (final String text, Integer length) -> {
            if (length > text.length()) return text;
            return text.substring(0, length);
        };
        System.out.println(cut.apply("canvas", 3) + " " + cut.apply("pen", 9)); // expect: can pen
        Object cast = (Supplier<String>) () -> "cast";
        System.out.println(((Supplier<?>) cast).get()); // expect: cast
    }
}
