import java.util.List;
import java.util.function.Function;

public abstract class Figure {
    public static class Tile extends Square implements Sized {
        public Tile() {
            super(2);
        }

        public int getSize() {
            return 5;
        }
    }

    public final int sides = 4;
    protected int side;
    private String label;

    protected Figure(int side) {
        this.side = side;
    }

    public abstract float getArea();

    public abstract boolean isRound();

    public String getURL() {
        return "url";
    }

    public String getLabel() {
        return "<" + label + ">";
    }

    public Figure setLabel(String label) {
        this.label = label;
        return this;
    }

    public void scale(float factor) {
        side *= factor;
    }

    public String describe() {
        return getArea() + (isRound() ? " round" : " angular");
    }

    public static String measure(Figure figure, Function<Figure, Float> ruler) {
        return "measured " + ruler.apply(figure);
    }

    public static String[] names() {
        return new String[] {"ab"};
    }

    public static int count(List<String> items) {
        items.add("b");
        return items.size();
    }
}
