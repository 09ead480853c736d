class Main {
    public static void main(String[] args) {
        System.out.println((int) 3.99 + " " + (int) -3.99); // expect: 3 -3
        System.out.println((int) Float.NaN + " " + (long) Double.NaN); // expect: 0 0
        System.out.println((int) 1e20 + " " + (int) -1e20f); // expect: 2147483647 -2147483648
        System.out.println((long) 1e19 + " " + (long) Float.NEGATIVE_INFINITY);
        // expect: 9223372036854775807 -9223372036854775808
        System.out.println((byte) 200 + " " + (short) 70000 + " " + (int) (char) -1); // expect: -56 4464 65535
        System.out.println((byte) 300.7 + " " + (short) 1e10 + " " + (int) (char) 65.9f); // expect: 44 -1 65
        System.out.println((int) 0x1_8000_0001L); // expect: -2147483647
        System.out.println((float) 0.1 + " " + (double) 0.1f); // expect: 0.1 0.10000000149011612
        System.out.println((float) 9007199791611905L); // expect: 9.0072003E15
        System.out.println((double) Long.MAX_VALUE); // expect: 9.223372036854776E18
        System.out.println((float) 1e40 + " " + (float) 1e-50); // expect: Infinity 0.0
        System.out.println((float) 7 / 2 + " " + (float) (7 / 2)); // expect: 3.5 3.0
        System.out.println((int) -0.5 / 1.0); // expect: 0.0
        System.out.println((int) +'a' - (int) -1); // expect: 98
    }
}
