class Main {
    static String pick(int value) { return "int"; }
    static String pick(long value) { return "long"; }
    static String pick(float value) { return "float"; }
    static String pick(double value) { return "double"; }

    static String wide(float value) { return "float " + value; }
    static String wide(double value) { return "double " + value; }

    static String phase(long value) { return "widening"; }
    static String phase(Integer value) { return "boxing"; }
    static String phase(int... values) { return "varargs"; }

    static String boxed(Object value) { return "object"; }
    static String boxed(int... values) { return "varargs"; }

    static String narrow(byte value) { return "byte"; }
    static String narrow(short value) { return "short"; }
    static String narrow(char value) { return "char"; }
    static String narrow(int value) { return "int"; }

    static String pair(int a, float b) { return "int float"; }
    static String pair(float a, float b) { return "float float"; }

    public static void main(String[] args) {
        byte small = 1;
        short medium = 1;
        System.out.println(pick(small) + " " + pick('a') + " " + pick(1L) + " " + pick(1 + 1f) + " " + pick(1f * 1.0));
        // expect: int int long float double
        System.out.println(wide(1) + ", " + wide(1L) + ", " + wide('a') + ", " + wide(1.0));
        // expect: float 1.0, float 1.0, float 97.0, double 1.0
        System.out.println(phase(1) + " " + phase() + " " + phase(1, 2)); // expect: widening varargs varargs
        System.out.println(boxed(1)); // expect: object
        System.out.println(narrow(small) + " " + narrow(medium) + " " + narrow('a') + " " + narrow(small + small));
        // expect: byte short char int
        System.out.println(pair(1, 1) + ", " + pair(1L, 1)); // expect: int float, float float
        Integer object = 1;
        System.out.println(phase(object)); // expect: boxing
    }
}
