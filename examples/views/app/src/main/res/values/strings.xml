<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="charge">Charge</string>
    <string name="percent">%d%%</string>
    <string-array name="weekdays">
        <item>Mon</item>
        <item>Tue</item>
        <item>Wed</item>
        <item>Thu</item>
        <item>Fri</item>
        <item>Sat</item>
        <item>Sun</item>
    </string-array>
</resources>
