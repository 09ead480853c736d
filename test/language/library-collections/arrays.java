import java.util.Arrays;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        float[] values = {3f, -0f, Float.NaN, 0f, -1f};
        Arrays.sort(values);
        System.out.println(Arrays.toString(values) + Arrays.binarySearch(values, 3) + Arrays.toString(Arrays.copyOfRange(values, 3, 7))); // expect: [-1.0, -0.0, 0.0, 3.0, NaN]3[3.0, NaN, 0.0, 0.0]
        int[] counts = new int[5];
        Arrays.fill(counts, 1, 3, 7);
        System.arraycopy(counts, 0, counts, 2, 3);
        System.out.println(Arrays.toString(counts) + Arrays.hashCode(counts) + Arrays.equals(counts, counts.clone())); // expect: [0, 7, 0, 7, 7]28837912true
        Arrays.setAll(counts, i -> i * i);
        String[] names = {"bb", "a", "ccc"};
        Arrays.sort(names, (a, b) -> b.length() - a.length());
        System.out.println(Arrays.toString(Arrays.copyOf(counts, 3)) + Arrays.toString(Arrays.copyOf(names, 4))); // expect: [0, 1, 4][ccc, bb, a, null]
        System.out.println(Arrays.deepToString(new int[][] {{1}, {2, 3}}) + Arrays.toString(new char[] {'a'}) + Arrays.toString(new boolean[1])); // expect: [[1], [2, 3]][a][false]
        showFailure(() -> System.arraycopy(counts, 3, counts, 0, 3)); // expect: java.lang.ArrayIndexOutOfBoundsException: arraycopy: last source index 6 out of bounds for int[5]
        showFailure(() -> System.arraycopy(counts, 0, values, 0, 1)); // expect: java.lang.ArrayStoreException: arraycopy: type mismatch: can not copy int[] into float[]
        showFailure(() -> Arrays.fill(counts, 0, 9, 1)); // expect: java.lang.ArrayIndexOutOfBoundsException: Array index out of range: 9
    }
}
