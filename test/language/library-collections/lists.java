import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.concurrent.CopyOnWriteArrayList;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>(Arrays.asList(5, 3, 8));
        list.add(1, 7);
        list.addAll(List.of(1, 3));
        System.out.println(list + " " + list.remove(0) + " " + list.remove(Integer.valueOf(3)) + " " + list.indexOf(3) + " " + list); // expect: [5, 7, 3, 8, 1, 3] 5 true 3 [7, 8, 1, 3]
        list.sort(Comparator.reverseOrder());
        list.replaceAll(x -> x * 2);
        list.subList(1, 3).clear();
        System.out.println(list + " " + list.equals(List.of(16, 2)) + " " + list.hashCode() + " " + list.toArray(new Integer[0]).length); // expect: [16, 2] true 1459 2
        list.addAll(0, List.of(1, 4, 9));
        list.removeIf(x -> x == 4);
        for (Iterator<Integer> it = list.iterator(); it.hasNext(); ) if (it.next() == 9) it.remove();
        ListIterator<Integer> cursor = list.listIterator(list.size());
        cursor.previous();
        cursor.set(0);
        cursor.add(6);
        System.out.println(list); // expect: [1, 16, 6, 0]
        String[] backing = {"a", "b"};
        Arrays.asList(backing).set(0, "z");
        System.out.println(backing[0]); // expect: z
        List<Integer> safe = new CopyOnWriteArrayList<>(list);
        for (Integer x : safe) safe.remove(x);
        System.out.println(safe); // expect: []
        showFailure(() -> list.get(10)); // expect: java.lang.IndexOutOfBoundsException: Index 10 out of bounds for length 4
        showFailure(() -> list.add(10, 1)); // expect: java.lang.IndexOutOfBoundsException: Index: 10, Size: 4
        showFailure(() -> { for (Integer x : list) list.remove(x); }); // expect: java.util.ConcurrentModificationException
        showFailure(() -> Arrays.asList(1, 2).add(3)); // expect: java.lang.UnsupportedOperationException
        showFailure(() -> List.of(1).set(0, 2)); // expect: java.lang.UnsupportedOperationException
        showFailure(() -> Collections.unmodifiableList(list).clear()); // expect: java.lang.UnsupportedOperationException
    }
}
