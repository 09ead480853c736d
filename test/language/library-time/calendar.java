import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;

class Main {
    public static void main(String[] args) {
        Calendar calendar = new GregorianCalendar(2024, Calendar.JANUARY, 31, 15, 4, 5);
        System.out.println(calendar.getTime() + " " + calendar.getTimeInMillis()); // expect: Wed Jan 31 15:04:05 UTC 2024 1706713445000
        System.out.println(calendar.get(Calendar.HOUR) + " " + calendar.get(Calendar.AM_PM) + calendar.get(Calendar.DAY_OF_WEEK) + calendar.get(Calendar.WEEK_OF_MONTH)); // expect: 3 145
        calendar.add(Calendar.MONTH, 1);
        System.out.println(calendar.getTime() + " " + calendar.getActualMaximum(Calendar.DAY_OF_MONTH) + " " + calendar.get(Calendar.DAY_OF_YEAR)); // expect: Thu Feb 29 15:04:05 UTC 2024 29 60
        calendar.set(2023, Calendar.MARCH, 31);
        calendar.set(Calendar.MONTH, Calendar.APRIL);
        calendar.set(Calendar.DAY_OF_MONTH, 12);
        calendar.set(Calendar.DAY_OF_WEEK, Calendar.SUNDAY);
        calendar.roll(Calendar.HOUR_OF_DAY, 10);
        System.out.println(calendar.getTime() + " " + calendar.getActualMaximum(Calendar.WEEK_OF_MONTH) + " " + calendar.getActualMaximum(Calendar.WEEK_OF_YEAR)); // expect: Sun Apr 23 01:04:05 UTC 2023 6 52
        calendar.set(2024, Calendar.DECEMBER, 30);
        System.out.println(calendar.get(Calendar.WEEK_OF_YEAR) + calendar.getDisplayName(Calendar.MONTH, Calendar.SHORT, Locale.US)); // expect: 1Dec
        calendar.setTimeZone(TimeZone.getTimeZone("America/New_York"));
        calendar.setTimeInMillis(1720000000000L);
        System.out.println(calendar.get(Calendar.HOUR_OF_DAY) + " " + calendar.get(Calendar.DST_OFFSET)); // expect: 5 3600000
        System.out.println(TimeUnit.MILLISECONDS.toMinutes(125000) + " " + TimeUnit.SECONDS.convert(2, TimeUnit.HOURS)); // expect: 2 7200
    }
}
