import java.util.function.Supplier;

class Base {
    final Supplier<String> source;

    Base(Supplier<String> source) {
        this.source = source;
    }
}

class Main {
    private final String tag = "tag";
    private final Runnable tick = new Runnable() {
        int left = 2;

        public void run() {
            System.out.println(tag + left);
            if (--left > 0) again(this);
        }
    };

    void again(Runnable action) {
        action.run();
    }

    class Inner extends Base {
        Inner(int number) {
            super(() -> tag + number);
        }

        Inner() {
            super(new Supplier<String>() {
                public String get() {
                    return "anonymous " + tag;
                }
            });
        }
    }

    Supplier<Supplier<String>> nested(String first) {
        return () -> {
            String second = first + "2";
            return new Supplier<>() {
                final Supplier<String> inner = () -> first + second + tag + this.toString();

                public String get() {
                    return inner.get();
                }

                public String toString() {
                    return "!";
                }
            };
        };
    }

    public static void main(String[] args) {
        Main main = new Main();
        main.tick.run();
        // expect: tag2
        // expect: tag1
        System.out.println(main.new Inner(4).source.get() + ", " + main.new Inner().source.get());
        // expect: tag4, anonymous tag
        System.out.println(main.nested("1").get().get()); // expect: 112tag!
        int offset = 100;
        class Counter {
            int next() {
                return offset;
            }
        }
        class Doubler extends Counter {
            int next() {
                return 2 * super.next() + offset;
            }
        }
        Supplier<Counter> maker = Doubler::new;
        System.out.println(maker.get().next()); // expect: 300
    }
}
