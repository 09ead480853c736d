<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="card">#FFFFFF</color>
    <color name="ink">#1C2333</color>
    <color name="faint_ink">#7A8499</color>
    <color name="track">#E4E8F1</color>
    <color name="teal">#12B5A5</color>
    <color name="indigo">#4F5BF0</color>
    <color name="coral">#FF6B5B</color>
    <color name="accent">@color/indigo</color>
</resources>
