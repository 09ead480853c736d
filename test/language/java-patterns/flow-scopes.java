import java.util.List;

class Main {
    record Link(Object value, Object next) {}

    static int sum(Object chain) {
        int total = 0;
        while (chain instanceof Link link && link.value() instanceof Number number) {
            total += number.intValue();
            chain = link.next();
        }
        return total;
    }

    static String first(Object value) {
        if (!(value instanceof List<?> list) || list.isEmpty()) return "none";
        return list.get(0) instanceof Character letter ? "" + (char) (letter + 1) : "other";
    }

    public static void main(String[] args) {
        System.out.println(sum(new Link(1, new Link(2.5f, new Link("end", null))))); // expect: 3
        System.out.println(first(List.of('a')) + " " + first(List.of()) + " " + first(List.of(1)) + " " + first("a"));
        // expect: b none other none
        Object words = new String[] {"a"};
        System.out.println((words instanceof Object[]) + " " + (words instanceof CharSequence[]) + " " + (words instanceof int[]));
        // expect: true true false
        Runnable action = () -> {};
        Object lambda = action;
        System.out.println((lambda instanceof Runnable) + " " + (lambda instanceof Comparable) + " " + ("a" instanceof Comparable));
        // expect: true false true
    }
}
