import java.util.Arrays;

interface Symbolic {
    char symbol();
}

enum Operation implements Symbolic {
    PLUS('+') {
        float apply(float a, float b) {
            return a + b;
        }
    },
    DIVIDE('/') {
        float apply(float a, float b) {
            return a / b;
        }

        @Override
        public String toString() {
            return "over";
        }
    };

    static final int COUNT = values().length;
    private final char symbol;

    Operation(char symbol) {
        this.symbol = symbol;
        System.out.println("made " + name() + " " + ordinal());
    }

    abstract float apply(float a, float b);

    public char symbol() {
        return symbol;
    }
}

class Main {
    public static void main(String[] args) {
        System.out.println("before"); // expect: before
        System.out.println(Operation.COUNT);
        // expect: made PLUS 0
        // expect: made DIVIDE 1
        // expect: 2
        for (Operation each : Operation.values()) System.out.println(each + " " + each.symbol() + " " + each.apply(1, 2));
        // expect: PLUS + 3.0
        // expect: over / 0.5
        System.out.println(Operation.valueOf("DIVIDE") == Operation.DIVIDE); // expect: true
        System.out.println(Operation.PLUS.compareTo(Operation.DIVIDE)); // expect: -1
        Operation.values()[0] = null;
        System.out.println(Arrays.toString(Operation.values())); // expect: [PLUS, over]
        try {
            Operation.valueOf("over");
        } catch (IllegalArgumentException e) {
            System.out.println("no such constant"); // expect: no such constant
        }
    }
}
