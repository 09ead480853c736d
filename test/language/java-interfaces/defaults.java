interface Named {
    String PREFIX = "the ";

    String name();

    default String title() {
        return decorate(name());
    }

    private String decorate(String text) {
        return PREFIX + text;
    }

    static Named of(String name) {
        return () -> name;
    }
}

interface Loud extends Named {
    default String title() {
        return Named.super.title().toUpperCase();
    }
}

interface Quiet {
    default String title() {
        return "hush";
    }
}

class Plain {
    public String title() {
        return "the class wins";
    }
}

class Main implements Named, Loud {
    public String name() {
        return PREFIX.trim() + "me";
    }

    static class Both implements Loud, Quiet {
        public String name() {
            return "both";
        }

        public String title() {
            return Loud.super.title() + " " + Quiet.super.title();
        }
    }

    static class Inherits extends Plain implements Quiet {}

    public static void main(String[] args) {
        System.out.println(Named.of("lambda").title()); // expect: the lambda
        System.out.println(new Main().title()); // expect: THE THEME
        System.out.println(new Both().title()); // expect: THE BOTH hush
        System.out.println(new Inherits().title()); // expect: the class wins
        Object both = new Both();
        System.out.println((both instanceof Named) + " " + (both instanceof Plain)); // expect: true false
    }
}
