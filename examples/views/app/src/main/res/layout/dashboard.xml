<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:gravity="center_horizontal"
    android:orientation="vertical">

    <com.example.views.GaugeView
        android:layout_width="260dp"
        android:layout_height="260dp"
        android:background="@drawable/card"
        android:padding="@dimen/card_padding"
        app:label="@string/charge"
        app:level="0.72" />

    <com.example.views.WeekChartView
        android:layout_width="340dp"
        android:layout_height="220dp"
        android:background="@drawable/card"
        android:padding="@dimen/card_padding" />

    <com.example.views.CurveEditorView
        android:layout_width="300dp"
        android:layout_height="300dp"
        android:background="@drawable/card"
        android:padding="40dp" />
</LinearLayout>
