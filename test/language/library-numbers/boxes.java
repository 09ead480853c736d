class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        System.out.println(Integer.parseInt("-42") + " " + Integer.parseInt("ff", 16) + " " + Long.parseLong("FF336699", 16)); // expect: -42 255 4281558681
        System.out.println(Integer.toHexString(-1) + " " + Integer.toBinaryString(10) + " " + Integer.toString(-255, 16)); // expect: ffffffff 1010 -ff
        System.out.println(Integer.decode("#ff") + " " + Integer.valueOf("7") + " " + Long.decode("0x10") + " " + Integer.decode("010")); // expect: 255 7 16 8
        System.out.println(Float.parseFloat(" 1.5f ") + " " + Double.parseDouble("-1e3") + " " + Float.valueOf(".5")); // expect: 1.5 -1000.0 0.5
        System.out.println(Float.parseFloat("1.00000017881393421514957253748434595763683319091796875001")); // expect: 1.0000001
        System.out.println(Float.compare(0f, -0f) + " " + Double.compare(Double.NaN, 1) + " " + Integer.compare(1, 2)); // expect: 1 1 -1
        System.out.println(Float.floatToIntBits(1f) + " " + Float.intBitsToFloat(0x40490fdb) + " " + Double.doubleToLongBits(1)); // expect: 1065353216 3.1415927 4607182418800017408
        System.out.println(Integer.bitCount(255) + " " + Integer.highestOneBit(100) + " " + Integer.numberOfTrailingZeros(8)); // expect: 8 64 3
        System.out.println(Float.MAX_VALUE + " " + Float.MIN_VALUE + " " + Long.MIN_VALUE + " " + Double.MIN_VALUE); // expect: 3.4028235E38 1.4E-45 -9223372036854775808 4.9E-324
        Float boxed = 2.7f;
        System.out.println(boxed.intValue() + " " + boxed.isNaN() + " " + boxed.compareTo(3f) + " " + boxed.equals(2.7) + " " + boxed.hashCode()); // expect: 2 false -1 false 1076677837
        System.out.println(Boolean.parseBoolean("TRUE") + " " + Boolean.TRUE.equals(true) + " " + Boolean.compare(true, false)); // expect: true true 1
        showFailure(() -> Integer.parseInt("12px")); // expect: java.lang.NumberFormatException: For input string: "12px"
        showFailure(() -> Integer.parseInt("FF336699", 16)); // expect: java.lang.NumberFormatException: For input string: "FF336699" under radix 16
        showFailure(() -> Float.parseFloat("")); // expect: java.lang.NumberFormatException: empty String
        showFailure(() -> Byte.parseByte("200")); // expect: java.lang.NumberFormatException: Value out of range. Value:"200" Radix:10
    }
}
