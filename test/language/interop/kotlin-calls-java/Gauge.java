public class Gauge {
    public interface Listener {
        void onChange(float level);
    }

    public enum Style { FLAT, ROUND }

    public record Range(int from, int to) {}

    public static final long COUNT = 3;
    protected int limit = 100;
    private final String name;
    private float level;
    private boolean visible;
    private Listener listener;

    public Gauge(String name) {
        this.name = name;
    }

    public String getName() {
        return name;
    }

    public float getLevel() {
        return level;
    }

    public void setLevel(float level) {
        this.level = Math.min(level, limit);
        if (listener != null) listener.onChange(level);
    }

    public boolean isVisible() {
        return visible;
    }

    public void setVisible(boolean visible) {
        this.visible = visible;
    }

    public void setListener(Listener listener) {
        this.listener = listener;
    }

    public String get(int index) {
        return "tick " + index;
    }

    public String unit() {
        return ".";
    }

    public String describe() {
        return level + " " + unit();
    }

    public static int sum(int... values) {
        int total = 0;
        for (int value : values) total += value;
        return total;
    }

    public static float[] ticks() {
        return new float[] {1, 2};
    }
}
