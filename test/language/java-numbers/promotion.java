class Main {
    public static void main(String[] args) {
        byte small = 100;
        short medium = 30000;
        char letter = 'a';
        System.out.println(small + small); // expect: 200
        System.out.println(medium * medium * 4); // expect: -694967296
        System.out.println(letter + 1); // expect: 98
        System.out.println((char) (letter + 1)); // expect: b
        System.out.println(+letter); // expect: 97
        System.out.println("" + letter + 1); // expect: a1
        System.out.println(1 + 2 + "3" + 4 + 5); // expect: 3345
        System.out.println(7 / 2 + " " + 7 / 2f + " " + 7 / 2.0); // expect: 3 3.5 3.5
        System.out.println(0.1f + 0.2f); // expect: 0.3
        System.out.println(0.1f + 0.2); // expect: 0.30000000149011613
        System.out.println(16777217 + 0f); // expect: 1.6777216E7
        System.out.println(16777217L * 1f == 16777216); // expect: true
        System.out.println(Integer.MAX_VALUE + 1); // expect: -2147483648
        System.out.println(Integer.MAX_VALUE + 1L); // expect: 2147483648
        System.out.println(123456789 * 987654321); // expect: -67153019
        System.out.println(Long.MAX_VALUE * 3); // expect: 9223372036854775805
        float declared = 5;
        System.out.println(declared / 2); // expect: 2.5
        double widened = 0.1f;
        System.out.println(widened); // expect: 0.10000000149011612
        long big = 1 << 31;
        System.out.println(big); // expect: -2147483648
    }
}
