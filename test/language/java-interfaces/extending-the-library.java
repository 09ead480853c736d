import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

class Trail extends ArrayList<Integer> {
    @Override
    public boolean add(Integer value) {
        if (size() == 2) remove(0);
        return super.add(value);
    }
}

class Dot implements Cloneable {
    int x = 1;
    int[] shared = {1};

    @Override
    public Dot clone() {
        try {
            return (Dot) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}

class ByLength implements Comparator<String> {
    public int compare(String a, String b) {
        return a.length() - b.length();
    }
}

class Failure extends RuntimeException {
    @Override
    public String getMessage() {
        return "own message";
    }
}

class Main {
    interface Check extends Predicate<String> {}

    public static void main(String[] args) {
        Trail trail = new Trail();
        for (int i = 0; i < 4; i++) trail.add(i);
        for (int value : trail) System.out.println(value + " of " + trail);
        // expect: 2 of [2, 3]
        // expect: 3 of [2, 3]
        Dot dot = new Dot(), copy = dot.clone();
        copy.x = copy.shared[0] = 5;
        System.out.println(dot.x + " " + dot.shared[0]); // expect: 1 5
        List<String> words = new ArrayList<>(List.of("bb", "a", "ccc", "aa"));
        words.sort(new ByLength().reversed().thenComparing(Comparator.naturalOrder()));
        Check isShort = word -> word.length() < 2;
        words.removeIf(isShort.negate().negate());
        System.out.println(words); // expect: [ccc, aa, bb]
        System.out.println(new Failure().toString().endsWith("Failure: own message")); // expect: true
    }
}
