<?xml version="1.0" encoding="utf-8"?>
<resources>
    <declare-styleable name="GaugeView">
        <attr name="level" format="float" />
        <attr name="label" format="string" />
        <attr name="startColor" format="color" />
        <attr name="endColor" format="color" />
        <attr name="thickness" format="dimension" />
        <attr name="showTicks" format="boolean" />
        <attr name="ends">
            <enum name="round" value="0" />
            <enum name="flat" value="1" />
        </attr>
    </declare-styleable>
</resources>
