class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        System.out.println(Math.round(2.5f) + " " + Math.round(-2.5f) + " " + Math.round(0.49999999999999994)); // expect: 3 -2 0
        System.out.println(Math.round(Float.NaN) + " " + Math.round(1e20f) + " " + Math.round(-1e30)); // expect: 0 2147483647 -9223372036854775808
        System.out.println(Math.rint(2.5) + " " + Math.rint(3.5) + " " + Math.rint(-0.5) + " " + Math.rint(-1.5)); // expect: 2.0 4.0 -0.0 -2.0
        System.out.println(Math.floor(-0.5) + " " + Math.ceil(-0.5) + " " + Math.signum(-3f)); // expect: -1.0 -0.0 -1.0
        System.out.println(Math.floorMod(-7, 3) + " " + Math.floorDiv(-7, 2) + " " + Math.floorMod(7L, -3L)); // expect: 2 -4 -2
        System.out.println(Math.abs(Integer.MIN_VALUE) + " " + Math.abs(-0f) + " " + Math.abs(-5L) + " " + Math.abs('a')); // expect: -2147483648 0.0 5 97
        System.out.println(Math.max(1, 2f) + " " + Math.min(1L, 2) + " " + Math.max(0f, Float.NaN) + " " + Math.min(0.0, -0.0)); // expect: 2.0 1 NaN -0.0
        System.out.println(Math.IEEEremainder(7, 2) + " " + Math.IEEEremainder(5, 2) + " " + Math.IEEEremainder(-370, 360)); // expect: -1.0 1.0 -10.0
        System.out.println(Math.ulp(1f) + " " + Math.nextUp(1.0) + " " + Math.nextDown(0f) + " " + Math.copySign(2f, -0f)); // expect: 1.1920929E-7 1.0000000000000002 -1.4E-45 -2.0
        showFailure(() -> Math.addExact(Integer.MAX_VALUE, 1)); // expect: java.lang.ArithmeticException: integer overflow
        showFailure(() -> Math.floorMod(1, 0)); // expect: java.lang.ArithmeticException: / by zero
    }
}
