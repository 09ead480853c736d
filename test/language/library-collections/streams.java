import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        List<String> words = List.of("arc", "line", "oval", "arc", "point");
        System.out.println(words.stream().filter(w -> w.length() > 3).map(String::toUpperCase).sorted(Comparator.reverseOrder()).toList()); // expect: [POINT, OVAL, LINE]
        System.out.println(words.stream().distinct().skip(1).limit(2).collect(Collectors.joining(", ", "<", ">"))); // expect: <line, oval>
        System.out.println(words.stream().collect(Collectors.groupingBy(String::length, Collectors.counting()))); // expect: {3=2, 4=2, 5=1}
        System.out.println("" + words.stream().collect(Collectors.toMap(w -> w, w -> 1, Integer::sum, TreeMap::new))); // expect: {arc=2, line=1, oval=1, point=1}
        System.out.println(words.stream().collect(Collectors.partitioningBy(w -> w.contains("o")))); // expect: {false=[arc, line, arc], true=[oval, point]}
        System.out.println(words.stream().mapToInt(String::length).max().getAsInt() + " " + words.stream().mapToDouble(String::length).average()); // expect: 5 OptionalDouble[3.8]
        System.out.println(IntStream.rangeClosed(1, 4).map(x -> x * x).sum() + " " + DoubleStream.of(0.1, 0.2, 0.3).sum()); // expect: 30 0.6
        System.out.println(Arrays.toString(IntStream.range(0, 3).mapToDouble(i -> i).toArray()) + Arrays.stream(new int[0]).max().orElse(-1)); // expect: [0.0, 1.0, 2.0]-1
        System.out.println(Stream.iterate(1, x -> x * 2).filter(x -> x > 100).findFirst().get() + " " + Stream.of(1, 2, 3).reduce(0, Integer::sum)); // expect: 128 6
        System.out.println(Stream.of(List.of(1), List.of(2, 3)).flatMap(List::stream).anyMatch(x -> x == 3) + " " + words.stream().count()); // expect: true 5
        Stream<String> once = words.stream();
        once.count();
        showFailure(() -> once.count()); // expect: java.lang.IllegalStateException: stream has already been operated upon or closed
    }
}
