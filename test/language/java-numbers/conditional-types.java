class Main {
    static float half() {
        return 1;
    }

    public static void main(String[] args) {
        boolean yes = args.length == 0;
        int number = 66;
        System.out.println(yes ? 1 : 2.0); // expect: 1.0
        System.out.println(yes ? 1 : 2f); // expect: 1.0
        System.out.println((yes ? 7 : half()) / 2); // expect: 3.5
        System.out.println(yes ? 'a' : 0); // expect: a
        System.out.println(yes ? 'a' : number); // expect: 97
        System.out.println(yes ? 65 : 'b'); // expect: A
        System.out.println(yes ? 1 : "text"); // expect: 1
        System.out.println((yes ? Integer.MAX_VALUE : 0L) + 1); // expect: 2147483648
        System.out.println(!yes ? "first" : number > 50 ? "second" : "third"); // expect: second
    }
}
