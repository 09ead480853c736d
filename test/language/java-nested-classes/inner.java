class Main {
    private int level = 1;
    private static String label = "outer";

    static class Nested {
        String describe() {
            return "nested in " + label;
        }
    }

    class Inner {
        private int level = 2;

        class Deepest {
            int level = 3;

            String levels() {
                return level + " " + Inner.this.level + " " + Main.this.level + " " + twice();
            }
        }

        void raise() {
            Main.this.level += 10;
        }
    }

    class Special extends Inner {
        int outerTwice() {
            return twice();
        }
    }

    private int twice() {
        return level * 2;
    }

    public static void main(String[] args) {
        System.out.println(new Main.Nested().describe()); // expect: nested in outer
        Main first = new Main(), second = new Main();
        Inner inner = first.new Inner();
        inner.raise();
        System.out.println(inner.new Deepest().levels()); // expect: 3 2 11 22
        System.out.println(second.level + " " + inner.level); // expect: 1 2
        Special special = second.new Special();
        special.raise();
        System.out.println(special.outerTwice()); // expect: 22
    }
}
