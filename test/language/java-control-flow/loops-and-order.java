class Main {
    static String log = "";

    static boolean note(String text, boolean result) {
        log += text;
        return result;
    }

    static int number(int value) {
        log += value;
        return value;
    }

    public static void main(String[] args) {
        int low, high;
        for (low = 0, high = 9; low < high; low += 2, high--) ;
        System.out.println(low + " " + high); // expect: 6 6
        int steps = 0;
        for (float t = 0; t < 1; t += 0.1f) steps++;
        for (double t = 0; t < 1; t += 0.1) steps += 100;
        System.out.println(steps); // expect: 1110
        if (steps < 0) if (steps < -1) System.out.println("inner"); else System.out.println("dangling");
        boolean result = note("a", false) && note("b", true) || note("c", true) | note("d", false) & note("e", true);
        System.out.println(result + " " + log); // expect: true acde
        log = "";
        System.out.println(number(1) + number(2) * Math.max(number(3), number(4)) + " " + log); // expect: 9 1234
        assert note("asserts are off", false);
        synchronized (log) {
            System.out.println(log); // expect: 1234
        }
    }
}
