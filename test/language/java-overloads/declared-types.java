class Animal {
    String meet(Animal other) { return "animal meets animal"; }
}

class Dog extends Animal {
    @Override
    String meet(Animal other) { return "dog meets animal"; }

    String meet(Dog other) { return "dog meets dog"; }
}

class Main {
    static String name(Object value) { return "object"; }
    static String name(Animal value) { return "animal"; }
    static String name(Dog value) { return "dog"; }

    static Animal adopt() { return new Dog(); }

    public static void main(String[] args) {
        Dog dog = new Dog();
        Animal animal = dog;
        Object object = dog;
        System.out.println(name(dog) + " " + name(animal) + " " + name(object)); // expect: dog animal object
        System.out.println(name(null) + " " + name((Animal) null) + " " + name((Object) dog));
        // expect: dog animal object
        System.out.println(name(adopt())); // expect: animal
        System.out.println(dog.meet(dog)); // expect: dog meets dog
        System.out.println(dog.meet(animal)); // expect: dog meets animal
        System.out.println(animal.meet(dog)); // expect: dog meets animal
        for (Animal each : new Animal[] {dog}) System.out.println(name(each)); // expect: animal
    }
}
