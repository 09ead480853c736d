import java.util.HashMap;
import java.util.Map;

record Size(float width, float height) implements Comparable<Size> {
    static final Size EMPTY = new Size(0);

    Size {
        if (width < 0) throw new IllegalArgumentException("width " + width);
        height = Math.abs(height);
    }

    Size(int side) {
        this(side, side);
    }

    float area() {
        return width * height;
    }

    public int compareTo(Size other) {
        return Float.compare(area(), other.area());
    }
}

record Tagged<T>(String tag, T value) {
    public String tag() {
        return "#" + tag;
    }
}

record Span(int from, int to) {
    Span(int from, int to) {
        this.from = Math.min(from, to);
        this.to = Math.max(from, to);
    }
}

record Sum(int... terms) {}

class Main {
    public static void main(String[] args) {
        Size size = new Size(3, -4);
        System.out.println(size + " " + size.area() + " " + size.height());
        // expect: Size[width=3.0, height=4.0] 12.0 4.0
        System.out.println(size.equals(new Size(3, 4)) + " " + (size == new Size(3, 4)) + " " + size.compareTo(Size.EMPTY));
        // expect: true false 1
        Tagged<Size> tagged = new Tagged<>("a", Size.EMPTY);
        System.out.println(tagged + " " + tagged.tag()); // expect: Tagged[tag=a, value=Size[width=0.0, height=0.0]] #a
        Map<Span, String> names = new HashMap<>();
        names.put(new Span(5, 1), "found");
        System.out.println(names.get(new Span(1, 5)) + " " + new Span(5, 1).hashCode()); // expect: found 36
        System.out.println(new Sum(1, 2, 3).terms().length); // expect: 3
        try {
            new Size(-1);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage()); // expect: width -1.0
        }
    }
}
