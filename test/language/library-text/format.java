import java.math.BigDecimal;
import java.util.Date;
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
        System.out.println(String.format("%d|%5d|%-5d|%05d|%,d|%+d|%(d", 1, 2, 3, -4, 1234567L, 5, -6)); // expect: 1|    2|3    |-0004|1,234,567|+5|(6)
        System.out.println(String.format("%.2f|%.0f|%8.3f|%-8.1f|%08.2f|%,.1f|%f", 1.005, 2.5, 3.14159f, 0.25, -3.14159, 12345.67, 0.1f)); // expect: 1.01|3|   3.142|0.3     |-0003.14|12,345.7|0.100000
        System.out.println(String.format("%.1f|%.2f|%.3f|%5.1f|%+.1f|%.20f", 0.15, -0.001, Double.NaN, Float.NEGATIVE_INFINITY, 0.0, 0.1)); // expect: 0.2|-0.00|NaN|-Infinity|+0.0|0.10000000000000000000
        System.out.println(String.format("%e|%.2E|%g|%g|%.3g|%e", 12345.678, 0.00099999, 1234.5, 0.00001234, 99999.0, 0.0)); // expect: 1.234568e+04|1.00E-03|1234.50|1.23400e-05|1.00e+05|0.000000e+00
        System.out.println(String.format("#%08X|%x|%#x|%o|%x", 0xFF336699, 255, 255, 8, -1L)); // expect: #FF336699|ff|0xff|10|ffffffffffffffff
        System.out.println(String.format("%s|%6s|%-6s|%.2s|%S|%s|%s", "a", "b", "c", "defg", "h", null, 1f)); // expect: a|     b|c     |de|H|null|1.0
        System.out.println(String.format("%c%c|%b|%b|%d%%|%2$d|%<x", 'a', 98, true, null, 50)); // expect: ab|true|false|50%|98|62
        System.out.println(String.format(Locale.GERMANY, "%,.2f", 1234.5) + " " + String.format(Locale.US, "%.1f", new BigDecimal("0.25"))); // expect: 1.234,50 0.3
        System.out.println(String.format("%tF %<tT %<tb %<tA", new Date(1700000000000L))); // expect: 2023-11-14 22:13:20 Nov Tuesday
        System.out.printf("%d and %s%n", 1, List.of(2)); // expect: 1 and [2]
        showFailure(() -> String.format("%d", 1.5f)); // expect: java.util.IllegalFormatConversionException: d != java.lang.Float
        showFailure(() -> String.format("%f", 1)); // expect: java.util.IllegalFormatConversionException: f != java.lang.Integer
        showFailure(() -> String.format("%s %s", 1)); // expect: java.util.MissingFormatArgumentException: Format specifier '%s'
        showFailure(() -> String.format("100%")); // expect: java.util.UnknownFormatConversionException: Conversion = '%'
        showFailure(() -> String.format("%.2d", 1)); // expect: java.util.IllegalFormatPrecisionException: 2
    }
}
