import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToLongFunction;

class Main {
    static final int BASE = 60;
    static Byte tiny = 7;
    static Character initial = 65;

    static char letter() {
        return BASE + 5;
    }

    static double widen(float value) {
        return value;
    }

    static <T> T same(T value) {
        return value;
    }

    public static void main(String[] args) {
        char next = 'a' + 1;
        System.out.println(next + " " + letter() + " " + initial + " " + (tiny + tiny) + " " + widen(0.1f));
        // expect: b A A 14 0.10000000149011612
        var inferred = 1f;
        inferred += 0.1;
        var whole = 'a' / 2;
        whole /= 5.0;
        System.out.println(inferred + " " + whole); // expect: 1.1 9
        List<Float> floats = new ArrayList<>();
        floats.add(1f / 3);
        double sum = floats.get(0) + 1;
        System.out.println(sum + " " + floats.get(0) * 3.0 + " " + same(7) / 2 + " " + same(7f) / 2);
        // expect: 1.3333333730697632 1.0000000298023224 3 3.5
        Map<Character, Integer> counts = new HashMap<>();
        for (char each : "aba".toCharArray()) counts.merge(each, 1, Integer::sum);
        for (int code : "a".toCharArray()) System.out.println(code + " " + counts); // expect: 97 {a=2, b=1}
        DoubleUnaryOperator half = x -> x / 2;
        IntToLongFunction square = x -> x * x;
        Function<Integer, Double> exact = x -> x / 2 * 1.0;
        System.out.println(half.applyAsDouble(1) + " " + square.applyAsLong(65536) + " " + exact.apply(3));
        // expect: 0.5 0 1.0
        long mask = 0xFFFFFFFF, unsigned = 0x80000000 & 0xFFFFFFFFL;
        System.out.println(mask + " " + unsigned + " " + ((byte) 0x90 & 0xFF) + " " + (short) 'a');
        // expect: -1 2147483648 144 97
        Object mixed = args.length == 0 ? Integer.valueOf(1) : Double.valueOf(2);
        System.out.println(mixed + " " + Math.round(2.5f) / 2 + " " + Math.round(2.5) / 2 + " " + Math.abs(-3) / 2);
        // expect: 1.0 1 1 1
        Integer a = 127, b = 127;
        Long wide = 3L;
        wide *= 2;
        System.out.println((a == b) + " " + wide + " " + new StringBuilder().append(next).append(next + 1).append((char) (next + 1)));
        // expect: true 6 b99c
    }
}
