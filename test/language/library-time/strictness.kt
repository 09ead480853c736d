import java.time.*
import java.time.format.DateTimeFormatter.ofPattern
import java.time.temporal.ChronoUnit
import java.util.Locale

fun show(action: () -> Any) = println(runCatching(action).getOrElse { it.javaClass.simpleName })

fun main() {
    val iso = ofPattern("yyyy-MM-dd")
    show { LocalDate.parse("2024-13-05", iso) } // expect: DateTimeParseException
    show { LocalDate.parse("2024-01-05 at noon", iso) } // expect: DateTimeParseException
    show { LocalDate.parse("2024-02-30", iso) } // expect: 2024-02-29
    show { LocalDate.parse("2024-02-30") } // expect: DateTimeParseException
    show { LocalDate.parse("2024-01-05T10:15") } // expect: DateTimeParseException
    show { LocalDate.parse("01/02/75", ofPattern("dd/MM/yy")) } // expect: 2075-02-01
    show { LocalTime.parse("10:15:30.5", ofPattern("HH:mm:ss.S")) } // expect: 10:15:30.500
    show { Instant.parse("2024-01-05T10:15:00+02:00") } // expect: 2024-01-05T08:15:00Z
    show { ZonedDateTime.parse("2024-01-05T10:15:00Z") } // expect: 2024-01-05T10:15Z
    show { ZonedDateTime.parse("2024-01-05T10:15Z[Europe/Paris]") } // expect: 2024-01-05T11:15+01:00[Europe/Paris]
    show { ZonedDateTime.parse("5.1.2024 10 +0200", ofPattern("d.M.yyyy HH Z")) } // expect: 2024-01-05T10:00+02:00

    val day = LocalDate.of(2024, 5, 1)
    show { day.format(ofPattern("HH:mm")) } // expect: UnsupportedTemporalTypeException
    show { iso.format(Instant.EPOCH) } // expect: UnsupportedTemporalTypeException
    show { iso.withZone(ZoneOffset.UTC).format(Instant.EPOCH) } // expect: 1970-01-01
    show { day.plus(1, ChronoUnit.HOURS) } // expect: UnsupportedTemporalTypeException
    show { LocalTime.ofSecondOfDay(90_000) } // expect: DateTimeException
    show { LocalTime.NOON.format(ofPattern("a", Locale.CHINA)) == "\u4e0b\u5348" } // expect: true
    show { "%tQ %<ts".format(5000L) } // expect: 5000 5
}
