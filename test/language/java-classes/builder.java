import java.util.ArrayList;
import java.util.List;

abstract class Builder<T extends Builder<T>> {
    protected final List<String> parts = new ArrayList<>();

    @SuppressWarnings("unchecked")
    T add(String part) {
        parts.add(part);
        return (T) this;
    }
}

final class Style {
    private final float width;
    private final String parts;

    private Style(Maker maker) {
        width = maker.width;
        parts = String.join("+", maker.parts);
    }

    static class Maker extends Builder<Maker> {
        private float width = Holder.DEFAULT_WIDTH;

        Maker width(int width) {
            this.width *= width;
            return this;
        }

        Style build() {
            return new Style(this);
        }
    }

    private static class Holder {
        static final float DEFAULT_WIDTH;

        static {
            float sum = 0;
            for (int i = 1; i <= 2; i++) sum += 1f / i;
            DEFAULT_WIDTH = sum;
        }
    }

    public String toString() {
        return parts + " " + width;
    }
}

class Main {
    public static void main(String[] args) {
        System.out.println(new Style.Maker().add("a").width(3).add("b").build()); // expect: a+b 4.5
    }
}
