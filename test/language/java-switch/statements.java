class Main {
    enum Side { LEFT, TOP, RIGHT }

    static final int TWO = 2;

    static String trail(int value) {
        String seen = "";
        switch (value) {
            case 1:
                seen += "one ";
            case TWO:
                int local = 2;
                seen += "two ";
                break;
            default:
                seen += "other ";
            case 3:
            case 'a':
                local = 3;
                seen += "last" + local;
        }
        return seen.trim();
    }

    public static void main(String[] args) {
        System.out.println(trail(1) + ", " + trail(2) + ", " + trail(97) + ", " + trail(9));
        // expect: one two, two, last3, other last3
        String seen = "";
        for (Side side : Side.values()) {
            switch (side) {
                case LEFT -> seen += "<";
                case TOP -> {
                    continue;
                }
                default -> seen += ">";
            }
            seen += side.ordinal();
        }
        System.out.println(seen); // expect: <0>2
        switch ("ro" + seen.substring(0, 0) + "und") {
            case "butt", "square" -> System.out.println("flat");
            case "round" -> System.out.println("curved"); // expect: curved
        }
        switch ((char) (seen.length() + 61)) {
            case 65 -> System.out.println("a char meets an int label"); // expect: a char meets an int label
        }
        String missing = null;
        try {
            switch (missing) {
                default -> System.out.println("default");
            }
        } catch (NullPointerException e) {
            System.out.println("null subject"); // expect: null subject
        }
    }
}
