class Main {
    float scale = 1.5f;
    byte small;

    class Ball {
        float x;

        float moved(float by) {
            by *= scale;
            return x += by;
        }
    }

    static int fibonacci(int n) {
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    static int escape(double re, double im) {
        double x = 0, y = 0;
        for (int n = 0; n < 50; n++) {
            if (x * x + y * y > 4) return n;
            double next = x * x - y * y + re;
            y = 2 * x * y + im;
            x = next;
        }
        return -1;
    }

    public static void main(String[] args) {
        int[] order = new int[1200];
        int at = 0, twice = 0;
        for (int i = 0; i < 400; i++) {
            order[at++] = at;
            order[at] = at++;
            twice += at + (at += 1) - at;
        }
        System.out.println(order[900] + " " + order[901] + " " + twice); // expect: 901 901 240200

        Main main = new Main();
        Ball ball = main.new Ball();
        float step = 0.3f, last = 0;
        long seed = 1;
        char letter = 'a';
        for (int i = 0; i < 1000; i++) {
            last = ball.moved(step) + (i % 2 == 0 ? 1 : 0.5f);
            main.small += 3;
            seed = seed * 6364136223846793005L + i;
            letter++;
        }
        System.out.println(last + " " + step + " " + main.small + " " + seed + " " + (int) letter); // expect: 450.50406 0.3 -72 -3688396463403611955 1097

        int total = 0;
        for (int y = 0; y < 40; y++) for (int x = 0; x < 60; x++) total += escape(x / 20.0 - 2, y / 20.0 - 1);
        System.out.println(total + " " + fibonacci(18)); // expect: 8978 2584

        int[][] grid = new int[300][300];
        for (int round = 0; round < 2; round++) {
            for (int[] row : grid) for (int x = 1; x < row.length; x++) row[x] += row[x - 1] + Math.max(x, 7) >>> 1;
        }
        System.out.println(grid[299][299]); // expect: 892
    }
}
