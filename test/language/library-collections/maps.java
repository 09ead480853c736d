import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

class Main {
    record Cell(int x, int y) {}

    enum Side { LEFT, TOP, RIGHT }

    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        groups.computeIfAbsent("b", key -> new ArrayList<>()).add(1);
        groups.computeIfAbsent("a", key -> new ArrayList<>()).add(2);
        groups.computeIfAbsent("b", key -> new ArrayList<>()).add(3);
        System.out.println(groups + " " + groups.getOrDefault("z", List.of()) + groups.containsValue(List.of(2)) + groups.values()); // expect: {b=[1, 3], a=[2]} []true[[1, 3], [2]]
        groups.entrySet().removeIf(entry -> entry.getValue().size() == 1);
        groups.forEach((key, value) -> System.out.println(key + value)); // expect: b[1, 3]
        Map<Cell, String> cells = new HashMap<>();
        System.out.println(cells.put(new Cell(1, 2), "a") + cells.put(new Cell(1, 2), "b") + cells.putIfAbsent(new Cell(1, 2), "c") + cells.size()); // expect: nullab1
        Map<Integer, Integer> recent = new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
                return size() > 2;
            }
        };
        recent.put(1, 1);
        recent.put(2, 2);
        recent.get(1);
        recent.put(3, 3);
        System.out.println(recent + " " + recent.equals(Map.of(3, 3, 1, 1)) + " " + recent.hashCode()); // expect: {1=1, 3=3} true 0
        Map<Side, Integer> insets = new EnumMap<>(Side.class);
        insets.put(Side.RIGHT, 1);
        insets.put(Side.LEFT, 2);
        System.out.println(insets + " " + EnumSet.complementOf(EnumSet.of(Side.TOP)) + EnumSet.range(Side.TOP, Side.RIGHT) + EnumSet.allOf(Side.class)); // expect: {LEFT=2, RIGHT=1} [LEFT, RIGHT][TOP, RIGHT][LEFT, TOP, RIGHT]
        showFailure(() -> { for (Side side : insets.keySet()) Map.of(1, 2).put(3, 4); }); // expect: java.lang.UnsupportedOperationException
        showFailure(() -> { for (Integer key : recent.keySet()) recent.remove(key); }); // expect: java.util.ConcurrentModificationException
    }
}
