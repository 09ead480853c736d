class Dot {
    final int size;

    Dot() {
        this(1);
    }

    Dot(int size) {
        this.size = size;
    }
}

class Main {
    public static void main(String[] args) throws Exception {
        Class<?> found = Class.forName(Dot.class.getName());
        System.out.println(found.getSimpleName() + " " + found.isInstance(new Dot())); // expect: Dot true
        System.out.println(((Dot) found.getDeclaredConstructor().newInstance()).size); // expect: 1
        System.out.println(Dot.class.getDeclaredConstructor(int.class).newInstance(4).size); // expect: 4
        System.out.println(String.class.getPackage().getName()); // expect: java.lang
        System.out.println(Number.class.isAssignableFrom(Float.class)); // expect: true
    }
}
