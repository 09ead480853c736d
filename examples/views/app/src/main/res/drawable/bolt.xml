<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="28dp"
    android:height="28dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path android:fillColor="@color/teal" android:pathData="M14,1.5 L4.5,13.5 H10.5 L9.5,22.5 L19.5,10 H13 Z" />
</vector>
