import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

class Countdown implements Iterable<Integer>, Comparable<Countdown> {
    final int from;

    Countdown(int from) {
        this.from = from;
    }

    public Iterator<Integer> iterator() {
        return new Iterator<>() {
            int left = from;

            public boolean hasNext() {
                return left > 0;
            }

            public Integer next() {
                return left--;
            }
        };
    }

    public int compareTo(Countdown other) {
        return from - other.from;
    }
}

class Main {
    public static void main(String[] args) {
        String seen = "";
        for (float value : new Countdown(3)) seen += value + ";";
        System.out.println(seen); // expect: 3.0;2.0;1.0;
        List<Countdown> all = new ArrayList<>(List.of(new Countdown(5), new Countdown(2), new Countdown(9)));
        Collections.sort(all);
        System.out.println(all.get(0).from + " " + Collections.max(all).from); // expect: 2 9
    }
}
