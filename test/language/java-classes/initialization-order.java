class Log {
    static int note(String text) {
        System.out.println(text);
        return 1;
    }
}

class Base {
    static int shared = Log.note("base static field");
    int own = Log.note("base field");

    static {
        Log.note("base static block");
    }

    Base() {
        Log.note("base constructor sees " + describe());
    }

    String describe() {
        return "base";
    }
}

class Derived extends Base {
    static {
        Log.note("derived static block");
    }

    float size = 4;
    String name = "derived";

    {
        Log.note("derived block sees " + size);
    }

    Derived() {
        this(Log.note("argument of this"));
        Log.note("short constructor");
    }

    Derived(int unused) {
        Log.note("long constructor sees " + describe());
    }

    @Override
    String describe() {
        return name + " " + size;
    }
}

class Main {
    public static void main(String[] args) {
        new Derived();
        // expect: base static field
        // expect: base static block
        // expect: derived static block
        // expect: argument of this
        // expect: base field
        // expect: base constructor sees null 0.0
        // expect: derived block sees 4.0
        // expect: long constructor sees derived 4.0
        // expect: short constructor
        new Derived(0);
        // expect: base field
        // expect: base constructor sees null 0.0
        // expect: derived block sees 4.0
        // expect: long constructor sees derived 4.0
    }
}
