import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        LocalDate date = LocalDate.of(2024, 1, 31);
        System.out.println(date.plusMonths(1) + " " + date.minusDays(31) + " " + date.getDayOfWeek() + date.getMonth() + date.with(DayOfWeek.MONDAY)); // expect: 2024-02-29 2023-12-31 WEDNESDAYJANUARY2024-01-29
        System.out.println(ChronoUnit.DAYS.between(date, LocalDate.parse("2024-03-01")) + " " + ChronoUnit.MONTHS.between(date, date.plusDays(29))); // expect: 30 0
        LocalTime time = LocalTime.of(23, 30);
        System.out.println(time.plusMinutes(45) + " " + time.withSecond(5) + " " + time.toSecondOfDay() + " " + time.isAfter(LocalTime.NOON)); // expect: 00:15 23:30:05 84600 true
        LocalDateTime both = date.atTime(time);
        System.out.println(both + " " + both.format(DateTimeFormatter.ofPattern("EEE d MMM uuuu, hh:mm a")) + " " + both.toInstant(ZoneOffset.UTC)); // expect: 2024-01-31T23:30 Wed 31 Jan 2024, 11:30 PM 2024-01-31T23:30:00Z
        System.out.println(Instant.ofEpochMilli(1720000000500L).atZone(ZoneId.of("Europe/Paris"))); // expect: 2024-07-03T11:46:40.500+02:00[Europe/Paris]
        System.out.println(Duration.between(both, both.plusSeconds(3725)) + " " + Duration.ofMinutes(90).toHours() + " " + YearMonth.of(2023, 2).lengthOfMonth()); // expect: PT1H2M5S 1 28
        System.out.println(DayOfWeek.of(7).plus(1).getDisplayName(TextStyle.SHORT, Locale.US) + Month.MARCH.getValue()); // expect: Mon3
        showFailure(() -> LocalDate.of(2023, 2, 29)); // expect: java.time.DateTimeException: Invalid date 'February 29' as '2023' is not a leap year
        showFailure(() -> LocalTime.of(24, 0)); // expect: java.time.DateTimeException: Invalid value for HourOfDay (valid values 0 - 23): 24
    }
}
