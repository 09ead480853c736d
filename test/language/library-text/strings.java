import java.util.Arrays;
import java.util.List;
import java.util.Locale;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        String text = "Hello, World";
        System.out.println(text.substring(7) + text.charAt(0) + text.indexOf('o') + text.lastIndexOf("o") + text.indexOf("o", 5)); // expect: WorldH488
        System.out.println(text.toUpperCase(Locale.ROOT) + text.replace('l', 'L') + text.replace("l", "$0") + "ab".replace("", "-")); // expect: HELLO, WORLDHeLLo, WorLdHe$0$0o, Wor$0d-a-b-
        System.out.println("[" + " a b \t".trim() + "|" + "  ".isBlank() + "|" + "ab".repeat(2) + "]"); // expect: [a b|true|abab]
        System.out.println(text.startsWith("World", 7) + " " + text.equalsIgnoreCase("hello, world") + " " + "a".compareTo("c")); // expect: true true -2
        System.out.println(Arrays.toString("a,b,,c,,".split(",")) + Arrays.toString("a,b,,".split(",", -1)) + Arrays.toString("abc".split(""))); // expect: [a, b, , c][a, b, , ][a, b, c]
        System.out.println(Arrays.toString(" a  b".split("\\s+")) + Arrays.toString("1.5".split(".")) + Arrays.toString("a:b:c".split(":", 2))); // expect: [, a, b][][a, b:c]
        System.out.println(String.join("-", "a", "b") + String.join("+", List.of("c", "d")) + String.valueOf(new char[] {'e', 'f'})); // expect: a-bc+def
        System.out.println(new String(text.toCharArray(), 0, 4) + text.hashCode() + " " + text.chars().sum()); // expect: Hell-505841268 1096
        System.out.println(Character.isDigit('7') + " " + Character.toUpperCase('a') + Character.getNumericValue('7') + Character.isLetter('中')); // expect: true A7true
        showFailure(() -> text.substring(5, 2)); // expect: java.lang.StringIndexOutOfBoundsException: begin 5, end 2, length 12
        showFailure(() -> text.charAt(20)); // expect: java.lang.StringIndexOutOfBoundsException: String index out of range: 20
    }
}
