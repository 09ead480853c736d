import java.util.Arrays;

class Main {
    static int[] pair()[] {
        return new int[][] {{1}, {2, 3},};
    }

    public static void main(String[] args) {
        float[] points = {1, 'a', 2L}, empty = {};
        int scalar = 4, legacy[] = new int[scalar];
        System.out.println(Arrays.toString(points) + " " + empty.length + " " + legacy.length);
        // expect: [1.0, 97.0, 2.0] 0 4
        double[][] grid = new double[2][3];
        grid[1][2] = 7;
        System.out.println(Arrays.deepToString(grid)); // expect: [[0.0, 0.0, 0.0], [0.0, 0.0, 7.0]]
        String[][] ragged = new String[2][];
        ragged[1] = new String[1];
        System.out.println(ragged[0] + " " + ragged[1][0] + " " + pair()[1][1]); // expect: null null 3
        float[] copy = points.clone(), alias = points;
        points[0] /= 2;
        System.out.println(copy[0] + " " + alias[0] + " " + (copy == points)); // expect: 1.0 0.5 false
        byte[] bytes = {(byte) 200, 127};
        bytes[1]++;
        char[] letters = {'o', 107};
        long[] longs = {Integer.MAX_VALUE};
        System.out.println(bytes[0] + " " + bytes[1] + " " + ++longs[0] + " " + (new boolean[1])[0]);
        // expect: -56 -128 2147483648 false
        System.out.println(letters); // expect: ok
        System.out.println(points[letters[0] - 'n']); // expect: 97.0
    }
}
