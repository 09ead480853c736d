class Main {
    public static void main(String[] args) {
        System.out.println(-7 / 2 + " " + -7 % 2 + " " + 7 % -2); // expect: -3 -1 1
        System.out.println(-7L / 2 + " " + -7L % 2); // expect: -3 -1
        System.out.println(-7.5f % 2 + " " + 7.5 % -2); // expect: -1.5 1.5
        System.out.println(Integer.MIN_VALUE / -1 + " " + Long.MIN_VALUE / -1 + " " + -Integer.MIN_VALUE);
        // expect: -2147483648 -9223372036854775808 -2147483648
        System.out.println(1f / 0 + " " + -1.0 / 0 + " " + 0f / 0); // expect: Infinity -Infinity NaN
        System.out.println(-0.0 + " " + 0.0 * -1 + " " + (-4 % 2) * 1.0); // expect: -0.0 -0.0 0.0
        System.out.println((1 << 33) + " " + (1L << 33) + " " + (1 << 33L) + " " + (1 << -1));
        // expect: 2 8589934592 2 -2147483648
        System.out.println((-8 >> 1) + " " + (-8 >>> 28) + " " + (-8L >>> 28) + " " + (-1 >>> 0));
        // expect: -4 15 68719476735 -1
        System.out.println((~5) + " " + (6 & 3) + " " + (6 | 3) + " " + (6 ^ 3L)); // expect: -6 2 7 5
        System.out.println(1 + 2 << 3 & 0xFF | 1); // expect: 25
        double nan = 0.0 / 0;
        System.out.println((nan == nan) + " " + (nan != nan) + " " + (nan < 1) + " " + (nan >= 1) + " " + (0.0 == -0.0));
        // expect: false true false false true
        int zero = 0;
        try {
            System.out.println(1 / zero);
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage()); // expect: / by zero
        }
        try {
            System.out.println(1L % zero);
        } catch (ArithmeticException e) {
            System.out.println(e); // expect: java.lang.ArithmeticException: / by zero
        }
    }
}
