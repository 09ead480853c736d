import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.StringJoiner;

class Main {
    static String format(String pattern, double... values) {
        StringJoiner all = new StringJoiner(" ");
        for (double value : values) all.add(new DecimalFormat(pattern).format(value));
        return all.toString();
    }

    public static void main(String[] args) throws Exception {
        System.out.println(format("0.00", 0, 1.005, 0.125, 0.135, -0.001, 1234.5)); // expect: 0.00 1.00 0.12 0.14 -0.00 1234.50
        System.out.println(format("#.##", 0, 0.5, 1, 12.345, -0.5)); // expect: 0 0.5 1 12.35 -0.5
        System.out.println(format("#.00", 0, 0.5, 10) + " " + format(".##", 0, 0.5, 1.25) + " " + format("#", 0, 0.5, 1.5, 2.5)); // expect: .00 .50 10.00 .0 .5 1.25 0 0 2 2
        System.out.println(format("###,###,##0.0", 0, 1234567.89) + " " + format("#,####", 123456789) + " " + format("00", 5, 123)); // expect: 0.0 1,234,567.9 1,2345,6789 05 123
        System.out.println(format("0.#%", 0.1234, 1) + " " + format("'#'0 'px'", 3) + " " + format("$#,##0.00;($#,##0.00)", 5, -5)); // expect: 12.3% 100% #3 px $5.00 ($5.00)
        System.out.println(format("0.00E0", 12345, 0.00012, 0) + " " + format("##0.#E0", 12346, 1234567, 0.001)); // expect: 1.23E4 1.20E-4 0.00E0 12.35E3 1.235E6 1E-3
        System.out.println(format("0.0", Double.NaN, 0.1f, 1e15) + " " + new DecimalFormat("0.0").format(Long.MAX_VALUE)); // expect: NaN 0.1 1000000000000000.0 9223372036854775807.0
        NumberFormat number = NumberFormat.getInstance();
        number.setMinimumFractionDigits(1);
        number.setMaximumFractionDigits(2);
        number.setRoundingMode(RoundingMode.DOWN);
        System.out.println(number.format(1234) + " " + number.format(0.299) + " " + number.parse("1,234.5") + " " + number.parse("12")); // expect: 1,234.0 0.29 1234.5 12
        System.out.println(NumberFormat.getPercentInstance().format(0.256) + " " + NumberFormat.getCurrencyInstance(Locale.US).format(-3.5)); // expect: 26% -$3.50
        System.out.println(new DecimalFormat("#,##0.0", new DecimalFormatSymbols(Locale.GERMANY)).format(1234.56)); // expect: 1.234,6
    }
}
