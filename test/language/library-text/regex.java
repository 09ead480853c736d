import java.util.regex.Matcher;
import java.util.regex.Pattern;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        Matcher matcher = Pattern.compile("([MLZ])\\s*(?<x>-?\\d+)?").matcher("M 10 L-5 Z");
        StringBuilder found = new StringBuilder();
        while (matcher.find()) found.append(matcher.group(1) + matcher.group("x") + "@" + matcher.start() + matcher.end(2) + ";");
        System.out.println(found.toString() + matcher.groupCount()); // expect: M10@04;L-5@58;Znull@9-1;2
        System.out.println("#a1B2c3".matches("(?i)#[0-9a-f]{6}") + " " + "ab".matches("a|ab") + " " + "a-b".matches("[\\w-.]+")); // expect: true true true
        System.out.println("1.500".replaceAll("0+?$", "") + " " + "john smith".replaceFirst("(\\w+) (\\w+)", "$2, $1")); // expect: 1.5 smith, john
        System.out.println("a.b".replaceAll(Pattern.quote("."), "\\$") + "a,b!".replaceAll("\\p{Punct}", "") + "x}".replaceAll("\\-|}", "")); // expect: a$babx
        System.out.println("a中b".replaceAll("[\\u4e00-\\u9fa5]", "_") + "abc".replaceAll("", "-")); // expect: a_b-a-b-c-
        showFailure(() -> Pattern.compile("a").matcher("b").group()); // expect: java.lang.IllegalStateException: No match found
    }
}
