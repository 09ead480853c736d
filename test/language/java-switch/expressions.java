class Main {
    enum Cap { BUTT, ROUND, SQUARE }

    static float overhang(Cap cap, int width) {
        return switch (cap) {
            case BUTT -> 0;
            case ROUND, SQUARE -> {
                for (int i = 0; ; i++) {
                    if (i * 2 >= width) yield i;
                }
            }
        };
    }

    public static void main(String[] args) {
        System.out.println(overhang(Cap.BUTT, 5) + " " + overhang(Cap.SQUARE, 5)); // expect: 0.0 3.0
        int key = 1;
        String old = switch (key) {
            case 0:
                yield "zero";
            case 1:
                key += 10;
            default:
                yield "fell through with " + key;
        };
        System.out.println(old); // expect: fell through with 11
        System.out.println(1 + switch (key) { // expect: 101
            case 11 -> switch (old.length() % 2) {
                case 0 -> 100;
                default -> 200;
            };
            default -> throw new IllegalStateException();
        });
        var promoted = switch (key) {
            case 11 -> 1;
            default -> 2.5;
        };
        System.out.println(promoted); // expect: 1.0
    }
}
