class Main {
    public static void main(String[] args) {
        Object nothing = null;
        System.out.println("" + nothing + true + 'c' + 1L + 1e7f + 1e-4 + (byte) 1); // expect: nulltruec11.0E71.0E-41
        System.out.println('a' + 'b' + "c" + 'a' + 'b'); // expect: 195cab
        System.out.println("tab\\t \"quoted\" \u00e9 \101 /* kept */"); // expect: tab\t "quoted" é A /* kept */
        System.out.println("“typographic”，（full-width） &lt; ... stay".length()); // expect: 40
        String built = new StringBuilder("a").append("b").toString();
        System.out.println(built.equals("ab") + " " + ("ab" == "a" + "b")); // expect: true true
        int größe = 2, $ = 3, 宽 = 4;
        System.out.println(größe * $ * 宽); // expect: 24
    }
}
