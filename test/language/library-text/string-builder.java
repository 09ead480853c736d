import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.StringJoiner;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        StringBuilder builder = new StringBuilder("a").append(1).append(2f).append('c').append(true).append((Object) null);
        System.out.println(builder + " " + builder.length() + builder.charAt(1) + builder.indexOf("c")); // expect: a12.0ctruenull 1415
        System.out.println(builder.insert(0, 9L).deleteCharAt(1).delete(6, 100).replace(0, 1, "xy").reverse()); // expect: c0.21yx
        builder.setLength(2);
        builder.setCharAt(0, 'Z');
        System.out.println(new StringBuffer(builder).append("hello", 1, 3).append(new char[] {'!'})); // expect: Z0el!
        System.out.println(new StringJoiner(", ", "[", "]").add("a").add("b")); // expect: [a, b]
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        writer.print(1.5f);
        writer.printf("%03d", 7);
        System.out.println(text); // expect: 1.5007
        showFailure(() -> builder.deleteCharAt(10)); // expect: java.lang.StringIndexOutOfBoundsException: index 10, length 2
    }
}
