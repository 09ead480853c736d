class Main {
    int constructor = 1;
    static int __proto__ = 2;
    int prototype, toString, length;

    int valueOf() {
        return constructor + __proto__;
    }

    static int hasOwnProperty(int function) {
        int undefined = 3, arguments = 4;
        return function + undefined + arguments;
    }

    public static void main(String[] args) {
        Main main = new Main();
        System.out.println(main.valueOf() + " " + main.prototype + " " + main.toString + " " + main.length);
        // expect: 3 0 0 0
        int record = 1, var = 2, sealed = 3, hasOwnProperty = 4;
        System.out.println(hasOwnProperty(record + var + sealed + hasOwnProperty)); // expect: 17
    }
}
