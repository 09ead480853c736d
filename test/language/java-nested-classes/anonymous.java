import java.util.ArrayList;
import java.util.List;

abstract class Shape {
    final String name;

    Shape(String name) {
        this.name = name;
        System.out.println("area during construction: " + area());
    }

    abstract float area();
}

class Main {
    String name = "outer";

    Shape square(float side) {
        return new Shape("square") {
            int calls = 100;

            @Override
            float area() {
                return side * side + calls;
            }

            @Override
            public String toString() {
                return name + " in " + Main.this.name;
            }
        };
    }

    public static void main(String[] args) {
        Shape square = new Main().square(3); // expect: area during construction: 9.0
        System.out.println(square + " " + square.area()); // expect: square in outer 109.0
        var counter = new Object() {
            int count;

            int next() {
                return ++count;
            }
        };
        counter.next();
        System.out.println(counter.next()); // expect: 2
        List<String> filled = new ArrayList<>() {{
            add("a");
            add("b");
        }};
        System.out.println(filled); // expect: [a, b]
    }
}
