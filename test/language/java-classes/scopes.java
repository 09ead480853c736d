class Base {
    protected int size = 1;
    private int hidden = 10;

    static class Part {
        String origin() {
            return "inherited nested class";
        }
    }

    String name() {
        return "inherited";
    }

    private String secret() {
        return "base secret";
    }
}

class Main {
    static int size = 2;
    static int hidden = 20;

    static String name() {
        return "outer";
    }

    static String secret() {
        return "outer secret";
    }

    static class Child extends Base {
        String describe() {
            return size + " " + hidden + " " + name() + ", " + secret() + ", " + new Part().origin();
        }
    }

    public static void main(String[] args) {
        System.out.println(new Child().describe()); // expect: 1 20 inherited, outer secret, inherited nested class
        System.out.println(size); // expect: 2
        int size = 3;
        {
            int hidden = size + Main.size;
            System.out.println(hidden); // expect: 5
        }
        System.out.println(hidden + " " + new Main().size); // expect: 20 2
        for (int i = 0; i < 2; i++) {
            int fresh;
            fresh = i == 0 ? 7 : 8;
            String String = "" + fresh;
            System.out.println(String.length() + String);
            // expect: 17
            // expect: 18
        }
    }
}
