class Settings {
    static final int CONSTANT = 2 * 3;
    static final String NAME = "n" + CONSTANT;
    static int early = readLate();
    static int late = 7;

    static {
        System.out.println("Settings is initialized");
    }

    static int readLate() {
        return late;
    }
}

class Child extends Settings {
    static {
        System.out.println("Child is initialized");
    }
}

class Main {
    public static void main(String[] args) {
        Settings[] none = new Settings[2];
        System.out.println(Settings.CONSTANT + " " + Settings.NAME + " " + none.length); // expect: 6 n6 2
        System.out.println(Child.early + " " + Child.late);
        // expect: Settings is initialized
        // expect: 0 7
        new Child(); // expect: Child is initialized
    }
}
