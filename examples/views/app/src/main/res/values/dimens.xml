<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="card_corner">24dp</dimen>
    <dimen name="card_padding">24dp</dimen>
    <dimen name="gauge_thickness">16dp</dimen>
    <dimen name="label_text">14sp</dimen>
</resources>
