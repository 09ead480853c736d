import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

class Pen {
    final String color;

    Pen() {
        this("black");
    }

    Pen(String color) {
        this.color = color;
    }

    String describe() {
        return color + " pen";
    }

    String write(String text) {
        return text + " in " + color;
    }

    static int twice(int value) {
        return 2 * value;
    }
}

class Main extends Pen {
    String describe() {
        Supplier<String> inherited = super::describe;
        Function<String, String> own = this::write;
        return own.apply(inherited.get());
    }

    public static void main(String[] args) {
        Function<Integer, Integer> twice = Pen::twice;
        Supplier<Pen> plain = Pen::new;
        Function<String, Pen> colored = Pen::new;
        BiFunction<Pen, String, String> write = Pen::write;
        System.out.println(twice.apply(4) + " " + plain.get().color + " " + write.apply(colored.apply("red"), "hi"));
        // expect: 8 black hi in red
        Pen pen = new Pen("blue");
        Supplier<String> bound = pen::describe;
        pen = new Main();
        System.out.println(bound.get()); // expect: blue pen
        Function<Pen, String> virtual = Pen::describe;
        System.out.println(virtual.apply(pen)); // expect: black pen in black
        IntFunction<float[]> floats = float[]::new;
        Supplier<List<String>> lists = ArrayList<String>::new;
        BinaryOperator<Integer> larger = Math::max;
        Function<String, Integer> length = String::length;
        System.out.println(floats.apply(2)[1] + " " + lists.get() + " " + larger.apply(3, length.apply("four")));
        // expect: 0.0 [] 4
        List.of("printed").forEach(System.out::println); // expect: printed
    }
}
