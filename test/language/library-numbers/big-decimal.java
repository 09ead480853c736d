import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        System.out.println(new BigDecimal(0.1) + " " + BigDecimal.valueOf(0.1) + " " + BigDecimal.valueOf(1234, 2)); // expect: 0.1000000000000000055511151231257827021181583404541015625 0.1 12.34
        System.out.println(new BigDecimal("2.345").setScale(2, RoundingMode.HALF_EVEN) + " " + new BigDecimal(2.5f).setScale(0, BigDecimal.ROUND_HALF_UP)); // expect: 2.34 3
        System.out.println(new BigDecimal("-1.01").setScale(1, RoundingMode.FLOOR).floatValue()); // expect: -1.1
        System.out.println(new BigDecimal("100.00").stripTrailingZeros() + " " + new BigDecimal("1E+2").toPlainString()); // expect: 1E+2 100
        System.out.println(BigDecimal.ONE.divide(new BigDecimal(3), 4, RoundingMode.HALF_UP) + " " + BigDecimal.TEN.divide(new BigDecimal(8))); // expect: 0.3333 1.25
        System.out.println(new BigDecimal("1.5").add(new BigDecimal("0.25")).multiply(BigDecimal.TEN).subtract(BigDecimal.ONE)); // expect: 16.50
        System.out.println(new BigDecimal("999.96").round(new MathContext(4)) + " " + new BigDecimal("0.00000001234")); // expect: 1000 1.234E-8
        System.out.println(new BigDecimal("1.0").equals(BigDecimal.ONE) + " " + new BigDecimal("1.0").compareTo(BigDecimal.ONE)); // expect: false 0
        showFailure(() -> BigDecimal.ONE.divide(new BigDecimal(3))); // expect: java.lang.ArithmeticException: Non-terminating decimal expansion; no exact representable decimal result.
        showFailure(() -> new BigDecimal("1.25").setScale(1)); // expect: java.lang.ArithmeticException: Rounding necessary
    }
}
