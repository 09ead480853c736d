abstract class Base {
    Base() {
        setUp();
    }

    abstract void setUp();
}

class Main extends Base {
    int kept;
    int overwritten = 0;
    long big;
    double fraction;
    char letter;
    boolean flag;
    String text;

    void setUp() {
        kept = 1;
        overwritten = 1;
    }

    public static void main(String[] args) {
        Main main = new Main();
        System.out.println(main.kept + " " + main.overwritten); // expect: 1 0
        System.out.println(main.big + " " + main.fraction + " " + (int) main.letter + " " + main.flag + " " + main.text);
        // expect: 0 0.0 0 false null
    }
}
