import static java.lang.Math.*;
import static java.lang.Integer.MAX_VALUE;
import static java.lang.String.valueOf;
import static java.lang.System.out;

import java.util.*;
import java.util.Map.Entry;

class Main {
    static int min(int a, int b) {
        return -1;
    }

    public static void main(String[] args) {
        out.println(max(1, 2f) + " " + round(PI) + " " + MAX_VALUE + " " + valueOf(1.5f));
        // expect: 2.0 3 2147483647 1.5
        out.println(min(1, 2) + " " + Math.min(1, 2) + " " + java.lang.Math.abs(-3L)); // expect: -1 1 3
        Map<String, Integer> sizes = new java.util.TreeMap<>(Map.of("b", 2, "a", 1));
        for (Entry<String, Integer> entry : sizes.entrySet()) out.println(entry.getKey() + entry.getValue());
        // expect: a1
        // expect: b2
    }
}
