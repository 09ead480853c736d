import java.math.BigDecimal
import java.math.MathContext
import java.util.Locale

fun show(action: () -> Any) = println(runCatching(action).getOrElse { it.javaClass.simpleName })

fun main() {
    show { "a\n".replace(Regex("a$"), "b").trim() } // expect: b
    show { "a]$".replace(Regex("[]$]"), "_") } // expect: a__
    show { "i".uppercase(Locale("tr"))[0].code } // expect: 304
    show { StringBuilder("a\uD83D\uDE00b").reverse().toString() == "b\uD83D\uDE00a" } // expect: true
    show { "-1".toUInt() } // expect: NumberFormatException
    show { "%08s".format("a") } // expect: FormatFlagsConversionMismatchException
    show { BigDecimal("1.10").divide(BigDecimal(3), MathContext(3)) } // expect: 0.367
    show { BigDecimal(2000).divide(BigDecimal("0.3"), MathContext(2)) } // expect: 6.7E+3
    show { BigDecimal(1).divide(BigDecimal(4), MathContext(9)) } // expect: 0.25
}
