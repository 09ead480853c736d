class Main {
    static void show(String text) {
        System.out.println("[" + text.replace("\n", "|").replace("\t", "<tab>") + "]");
    }

    static final String PLAIN = """
        one
          two
        """;
    static final String CLOSED_EARLY = """
            one

            two""";
    static final String SHIFTED = """
          one
        """;
    static final String ESCAPES = """
        joined \
        line\s
        "quoted" \"""\t// no comment
        """;

    public static void main(String[] args) {
        show(PLAIN); // expect: [one|  two|]
        show(CLOSED_EARLY); // expect: [one||two]
        show(SHIFTED); // expect: [  one|]
        show(ESCAPES); // expect: [joined line |"quoted" """<tab>// no comment|]
    }
}
