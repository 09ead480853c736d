class Main {
    int field;
    static String log = "";

    static int note(int value) {
        log += value;
        return value;
    }

    void take(int value) {}

    static void attempt(Runnable action) {
        log = "";
        try {
            action.run();
            System.out.println("fine " + log);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + " after [" + log + "]");
        }
    }

    public static void main(String[] args) {
        Main none = null;
        int[] cells = new int[1], missing = null;
        attempt(() -> none.take(note(1))); // expect: NullPointerException after [1]
        attempt(() -> none.field = note(2)); // expect: NullPointerException after [2]
        attempt(() -> none.field += note(3)); // expect: NullPointerException after []
        attempt(() -> cells[note(4)] = note(5)); // expect: ArrayIndexOutOfBoundsException after [45]
        attempt(() -> missing[note(6)]++); // expect: NullPointerException after [6]
        attempt(() -> { for (int cell : missing) note(cell); }); // expect: NullPointerException after []
        attempt(() -> { throw null; }); // expect: NullPointerException after []
        attempt(() -> { Object text = "text"; note((Integer) text); }); // expect: ClassCastException after []
        attempt(() -> { Object nothing = null; log += (String) nothing; }); // expect: fine null
        try {
            cells[-1] = 0;
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage()); // expect: Index -1 out of bounds for length 1
        }
    }
}
