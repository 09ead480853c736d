sealed interface Shape permits Circle, Square, Blob {}

record Circle(float radius) implements Shape {}

final class Square implements Shape {
    int side = 2;
}

non-sealed class Blob implements Shape {}

class Main {
    static String text = "field";

    static String describe(Object value) {
        if (value instanceof Circle circle && circle.radius() > 1) return "large circle " + circle.radius();
        else if (value instanceof Circle circle) return "small circle " + circle.radius();
        if (value instanceof int[] numbers) return numbers.length + " ints";
        if (!(value instanceof final Square square)) return value instanceof Shape ? "some shape" : "no shape";
        return "square " + square.side;
    }

    static String scope(Object value) {
        if (value instanceof String text) return text;
        return text;
    }

    public static void main(String[] args) {
        System.out.println(describe(new Circle(2)) + ", " + describe(new Circle(1)) + ", " + describe(new Square()));
        // expect: large circle 2.0, small circle 1.0, square 2
        System.out.println(describe(new Blob() {}) + ", " + describe(null) + ", " + describe(new int[3]) + ", " + describe(new long[3]));
        // expect: some shape, no shape, 3 ints, no shape
        System.out.println(scope("binding") + " " + scope(1)); // expect: binding field
        Object shape = new Square();
        try {
            System.out.println((Circle) shape);
        } catch (ClassCastException e) {
            System.out.println("not a circle"); // expect: not a circle
        }
    }
}
