import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        Random random = new Random(42);
        System.out.println(random.nextInt() + " " + random.nextInt(100) + " " + random.nextInt(64) + " " + random.nextInt(1)); // expect: -1170105035 63 43 0
        System.out.println(random.nextFloat() + " " + random.nextDouble() + " " + random.nextLong() + " " + random.nextBoolean()); // expect: 0.3087194 0.9420735430282128 -5391787952107853122 false
        System.out.println((float) random.nextGaussian() + " " + (float) random.nextGaussian()); // expect: 0.77127755 -0.25089675
        System.out.println(random.nextInt(5, 10) + " " + random.nextInt(-8, 8) + " " + random.nextLong(1000) + " " + random.nextLong(16)); // expect: 6 -8 146 3
        System.out.println(random.nextFloat(2f, 5f) + " " + random.nextDouble(10) + " " + random.nextInt(-2000000000, 2000000000)); // expect: 4.757983 1.5195824856297624 1888925827
        random.setSeed(-123456789012345L);
        byte[] bytes = new byte[6];
        random.nextBytes(bytes);
        System.out.println(Arrays.toString(bytes)); // expect: [-120, 26, -89, 84, 82, 115]
        List<Integer> items = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
        Collections.shuffle(items, new Random(1));
        System.out.println(items); // expect: [5, 3, 1, 2, 6, 4]
        double unseeded = Math.random();
        System.out.println(unseeded >= 0 && unseeded < 1); // expect: true
        showFailure(() -> random.nextInt(0)); // expect: java.lang.IllegalArgumentException: bound must be positive
    }
}
