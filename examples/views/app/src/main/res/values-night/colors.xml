<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="card">#1A1F2E</color>
    <color name="ink">#F2F4FA</color>
    <color name="faint_ink">#98A1B8</color>
    <color name="track">#2E3550</color>
    <color name="indigo">#8C95FF</color>
</resources>
