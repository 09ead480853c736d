class Main {
    enum Corner { TOP, BOTTOM, NONE }

    static final int TWO = 2;

    static float weight(Corner corner) {
        return switch (corner) {
            case TOP -> 1;
            case BOTTOM -> 0.25f;
            default -> {
                int nothing = 0;
                yield nothing;
            }
        };
    }

    public static void main(String[] args) {
        Corner[] corners = Corner.values();
        float sum = 0;
        int count = 0;
        for (int i = 0; i < 2000; i++) {
            switch (i % 6) {
                case 0:
                    int step = 3;
                    count += step;
                case 1:
                    step = 5;
                    count += step;
                    break;
                default:
                    continue;
                case TWO:
                case 3:
                    if (i > 1500) break;
                    count--;
            }
            sum += weight(corners[i % 3]);
        }
        System.out.println(sum + " " + count); // expect: 750.5 3842
    }
}
