import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        Date date = new Date(1700000000123L);
        System.out.println(new SimpleDateFormat("yyyy-MM-dd HH:mm:ss.SSS Z").format(date)); // expect: 2023-11-14 22:13:20.123 +0000
        System.out.println(new SimpleDateFormat("EEE, d MMMM ''yy 'at' h:mm a", Locale.US).format(date)); // expect: Tue, 14 November '23 at 10:13 PM
        System.out.println(new SimpleDateFormat("EEEE MMMM", Locale.GERMANY).format(date) + new SimpleDateFormat(" mm:ss").format(65000)); // expect: Dienstag November 01:05
        SimpleDateFormat shifted = new SimpleDateFormat("HH:mm XXX");
        shifted.setTimeZone(TimeZone.getTimeZone("GMT+8"));
        System.out.println(shifted.format(date)); // expect: 06:13 +08:00
        System.out.println(new SimpleDateFormat("yyyyMMdd h:mm a").parse("20240229 12:30 AM") + " " + new SimpleDateFormat("d MMM yy").parse("3 feb 21")); // expect: Thu Feb 29 00:30:00 UTC 2024 Wed Feb 03 00:00:00 UTC 2021
        System.out.println(DateFormat.getDateInstance().format(date) + " " + new DateFormatSymbols().getShortWeekdays()[2]); // expect: Nov 14, 2023 Mon
        showFailure(() -> new SimpleDateFormat("yyyy-qq")); // expect: java.lang.IllegalArgumentException: Illegal pattern character 'q'
    }
}
