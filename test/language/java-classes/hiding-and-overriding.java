class Base {
    String name = "base field";

    static String kind() {
        return "base static";
    }

    private String secret() {
        return "base secret";
    }

    String reveal() {
        return secret() + ", " + name;
    }

    Object copy() {
        return "base copy";
    }
}

class Middle extends Base {
    String name = "middle field";

    static String kind() {
        return "middle static";
    }

    String secret() {
        return "middle secret";
    }

    @Override
    String copy() {
        return "middle of " + super.copy();
    }

    String both() {
        return name + ", " + super.name + ", " + ((Base) this).name;
    }
}

class Main extends Middle {
    @Override
    String copy() {
        return "main of " + super.copy();
    }

    public static void main(String[] args) {
        Main main = new Main();
        Base base = main;
        System.out.println(base.copy()); // expect: main of middle of base copy
        System.out.println(base.reveal()); // expect: base secret, base field
        System.out.println(main.name + ", " + base.name); // expect: middle field, base field
        System.out.println(main.both()); // expect: middle field, base field, base field
        System.out.println(Main.kind() + ", " + Base.kind()); // expect: middle static, base static
    }
}
