class Broken {
    static int value = 1 / Main.zero;
}

class First {
    static int value = Second.value + 1;
}

class Second {
    static int value = First.value + 10;
}

class Main {
    static int zero;

    static int depth(int n) {
        return n == 0 ? 0 : 1 + depth(n - 1);
    }

    public static void main(String[] args) {
        System.out.println(First.value + " " + Second.value + " " + depth(200)); // expect: 11 10 200
        try {
            System.out.println(Broken.value);
        } catch (ExceptionInInitializerError e) {
            System.out.println(e.getCause()); // expect: java.lang.ArithmeticException: / by zero
        }
    }
}
