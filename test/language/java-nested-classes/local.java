import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

class Main {
    static IntSupplier scaled(int factor) {
        class Scaled implements IntSupplier {
            final int base;

            Scaled(int base) {
                this.base = base;
            }

            public int getAsInt() {
                return base > 1 ? factor * new Scaled(base - 1).getAsInt() : factor;
            }
        }
        return new Scaled(3);
    }

    public static void main(String[] args) {
        IntSupplier two = scaled(2), three = scaled(3);
        System.out.println(two.getAsInt() + " " + three.getAsInt()); // expect: 8 27
        record Pair(int left, int right) {}
        enum Side { LEFT, RIGHT }
        interface Picker {
            int pick(Pair pair, Side side);
        }
        Picker picker = (pair, side) -> side == Side.LEFT ? pair.left() : pair.right();
        System.out.println(picker.pick(new Pair(4, 5), Side.RIGHT)); // expect: 5
        List<Object> named = new ArrayList<>();
        for (String name : List.of("a", "b")) {
            class Named {
                public String toString() {
                    return name;
                }
            }
            named.add(new Named());
        }
        System.out.println(named); // expect: [a, b]
    }
}
