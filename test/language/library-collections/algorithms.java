import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

class Main {
    record Slice(String name, int size) {}

    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>(List.of(3, 1, 2, 3));
        System.out.println(Collections.max(list) + " " + Collections.min(list, Comparator.reverseOrder()) + Collections.frequency(list, 3)); // expect: 3 32
        Collections.sort(list);
        System.out.println(list + " " + Collections.binarySearch(list, 2) + Collections.binarySearch(list, 9) + Collections.nCopies(2, "x")); // expect: [1, 2, 3, 3] 1-5[x, x]
        Collections.swap(list, 0, 3);
        Collections.rotate(list, 1);
        Collections.reverse(list);
        Collections.addAll(list, 7, 8);
        System.out.println(list); // expect: [3, 2, 3, 1, 7, 8]
        List<Slice> slices = new ArrayList<>(List.of(new Slice("b", 2), new Slice("a", 2), new Slice("c", 1)));
        slices.sort(Comparator.comparingInt(Slice::size).reversed().thenComparing(Slice::name));
        System.out.println(slices); // expect: [Slice[name=a, size=2], Slice[name=b, size=2], Slice[name=c, size=1]]
        System.out.println(Objects.hash(1, "a", null) + " " + Objects.equals(null, null) + Objects.toString(null, "-")); // expect: 33759 true-
        System.out.println(Optional.of(2).map(x -> x * 2).filter(x -> x > 3) + " " + Optional.empty().orElse("none")); // expect: Optional[4] none
        showFailure(() -> Objects.requireNonNull(null, "paint")); // expect: java.lang.NullPointerException: paint
        showFailure(() -> Optional.empty().get()); // expect: java.util.NoSuchElementException: No value present
    }
}
