class Main {
    public static void main(String[] args) {
        System.out.println(0xFFFFFFFF + " " + 017 + " " + 0b1010 + " " + 1_000_000); // expect: -1 15 10 1000000
        System.out.println(-2147483648 + " " + -9223372036854775808L); // expect: -2147483648 -9223372036854775808
        System.out.println(0xFFFFFFFFL + " " + 0x8000000000000000L); // expect: 4294967295 -9223372036854775808
        System.out.println(1.f + " " + .5 + " " + 1e3 + " " + 2d + " " + 1e-5f); // expect: 1.0 0.5 1000.0 2.0 1.0E-5
        System.out.println(0x1.8p1 + " " + 0x1p-2f); // expect: 3.0 0.25
        System.out.println(1.00000017881393421514957253748434595763683319091796875001f); // expect: 1.0000001
        System.out.println((int) '\u0041' + " " + (int) '\101' + " " + (int) '\n'); // expect: 65 65 10
    }
}
