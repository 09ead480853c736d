class Main {
    static int keepsValue() {
        int value = 1;
        try {
            return value;
        } finally {
            value = 2;
        }
    }

    static int overrides() {
        try {
            throw new IllegalStateException();
        } finally {
            return 3;
        }
    }

    public static void main(String[] args) {
        System.out.println(keepsValue() + " " + overrides()); // expect: 1 3
        String seen = "";
        for (int i = 0; i < 3; i++) {
            try {
                try {
                    if (i == 0) continue;
                    if (i == 1) throw new RuntimeException("x");
                    break;
                } finally {
                    seen += "f" + i;
                }
            } catch (RuntimeException e) {
                seen += e.getMessage();
            }
        }
        System.out.println(seen); // expect: f0f1xf2
    }
}
