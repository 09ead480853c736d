import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

class Main {
    enum Mode {
        KEEP("k", x -> x),
        NEGATE("n", x -> -x),
        LAST;

        private static final Map<String, Mode> BY_KEY = new HashMap<>();
        static {
            for (Mode mode : values()) BY_KEY.put(mode.key, mode);
        }

        final String key;
        final IntUnaryOperator change;
        int uses;

        Mode() {
            this("?", Math::abs);
        }

        Mode(String key, IntUnaryOperator change) {
            this.key = key;
            this.change = change;
        }

        Mode next() {
            uses++;
            return switch (this) {
                case KEEP -> NEGATE;
                case NEGATE -> LAST;
                case LAST -> KEEP;
            };
        }
    }

    static <E extends Enum<E>> String tag(E constant) {
        return constant.name().toLowerCase() + constant.ordinal();
    }

    public static void main(String[] args) {
        System.out.println(Mode.BY_KEY.get("n").change.applyAsInt(4) + " " + Mode.LAST.next().next() + " " + Mode.KEEP.uses);
        // expect: -4 NEGATE 1
        Map<Mode, Integer> sizes = new EnumMap<>(Mode.class);
        sizes.put(Mode.LAST, 1);
        sizes.put(Mode.KEEP, 2);
        System.out.println(sizes + " " + EnumSet.of(Mode.LAST, Mode.NEGATE) + " " + tag(Mode.NEGATE));
        // expect: {KEEP=2, LAST=1} [NEGATE, LAST] negate1
        Object any = Mode.KEEP;
        System.out.println((any instanceof Enum) + " " + (any instanceof Comparable) + " " + any.equals(Mode.KEEP));
        // expect: true true true
    }
}
