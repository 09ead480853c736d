// Each loop runs long enough to be hot, and then meets something that a hot program leaves to the closures.
class Main {
    static class Counter {
        int hits;
        float total;

        void add(float amount) {
            hits++;
            total += amount;
        }
    }

    static class Doubler extends Counter {
        @Override
        void add(float amount) {
            total += 2 * amount;
        }
    }

    static int calls;

    static int divided(int a, int b) {
        calls++;
        return a / b;
    }

    public static void main(String[] args) {
        Counter counter = new Counter();
        int[] marks = new int[700];
        int i = 0;
        try {
            for (; i < 1000; i++) {
                counter.add(0.1f);
                marks[0]++;
                marks[i] += 2;
            }
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(i + " " + counter.hits + " " + counter.total + " " + marks[0]); // expect: 700 701 70.0995 703
        }

        int sum = 0;
        try {
            for (int n = 600; ; n--) sum += divided(1000, n);
        } catch (ArithmeticException e) {
            System.out.println(sum + " " + calls); // expect: 6669 601
        }

        Counter[] counters = new Counter[900];
        for (int n = 0; n < 899; n++) counters[n] = n % 250 == 249 ? new Doubler() : counter;
        try {
            for (Counter each : counters) each.add(1);
        } catch (NullPointerException e) {
            System.out.println(counter.hits + " " + counters[499].total); // expect: 1597 2.0
        }

        int steps = 0;
        outer:
        while (true) {
            steps++;
            for (int n = 0; n < 5; n++) {
                marks[n]++;
                if (steps == 802 && n == 3) break outer;
                if (n == steps % 7) continue outer;
            }
        }
        System.out.println(steps + " " + marks[1] + " " + marks[3] + " " + marks[4]); // expect: 802 690 460 344

        int left = 500;
        do {
            if (left % 200 == 0) System.out.print(left + " ");
        } while (--left > 0);
        System.out.println(left); // expect: 400 200 0
    }
}
