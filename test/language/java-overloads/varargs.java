import java.util.Arrays;

class Main {
    static String floats(String label, float... values) {
        return label + Arrays.toString(values);
    }

    static String count(Object... values) {
        return values == null ? "null" : "" + values.length;
    }

    static void clear(int... values) {
        values[0] = 0;
    }

    public static void main(String[] args) {
        System.out.println(floats("none") + " " + floats("mixed", 1, 2L, 'a', 0.5f) + " " + floats("array", new float[] {3}));
        // expect: none[] mixed[1.0, 2.0, 97.0, 0.5] array[3.0]
        System.out.println(count() + " " + count(1, "a") + " " + count((Object[]) new String[] {"a", "b", "c"}));
        // expect: 0 2 3
        System.out.println(count(new int[] {1, 2}) + " " + count((Object) new String[] {"a", "b"})); // expect: 1 1
        System.out.println(count((Object[]) null) + " " + count((Object) null)); // expect: null 1
        int[] shared = {5};
        clear(shared);
        System.out.println(shared[0]); // expect: 0
    }
}
