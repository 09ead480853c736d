import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;

/** Runs the main method of each class named, and writes what it prints to a file named after that class. */
public class Batch {
    public static void main(String[] classNames) throws Exception {
        for (String className : classNames) {
            try (PrintStream output = new PrintStream(className + ".out", StandardCharsets.UTF_8)) {
                System.setOut(output);
                Method main = Class.forName(className).getMethod("main", String[].class);
                main.setAccessible(true);
                try {
                    main.invoke(null, (Object) new String[0]);
                } catch (InvocationTargetException thrown) {
                    output.println("uncaught " + thrown.getCause());
                }
            }
        }
    }
}
