import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        TreeMap<Integer, String> stops = new TreeMap<>(Map.of(50, "b", 0, "a", 100, "c"));
        System.out.println(stops + " " + stops.floorKey(70) + stops.ceilingEntry(70) + stops.lowerKey(0) + stops.firstKey() + stops.lastEntry()); // expect: {0=a, 50=b, 100=c} 50100=cnull0100=c
        System.out.println(stops.headMap(50) + "" + stops.tailMap(50) + stops.subMap(0, false, 100, true) + stops.descendingMap()); // expect: {0=a}{50=b, 100=c}{50=b, 100=c}{100=c, 50=b, 0=a}
        stops.headMap(50, true).clear();
        System.out.println(stops); // expect: {100=c}
        TreeSet<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(List.of("b", "A", "a", "C"));
        System.out.println(names + names.first() + names.higher("b") + names.pollLast() + names.descendingSet()); // expect: [A, b, C]ACC[b, A]
        showFailure(() -> new TreeSet<Integer>().first()); // expect: java.util.NoSuchElementException
    }
}
