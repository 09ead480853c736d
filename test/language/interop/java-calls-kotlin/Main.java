class Main {
    static class Bold extends Brush {
        Bold() {
            super("bold");
        }

        @Override
        public String getTitle() {
            return super.getTitle().toUpperCase();
        }
    }

    public static void main(String[] args) {
        Brush brush = new Brush("fine", 2);
        brush.setWidth(brush.getWidth() * 100);
        brush.setWet(true);
        brush.strokes++;
        System.out.println(brush.getWidth() + " " + brush.isWet() + " " + brush.strokes); // expect: 50.0 true 1
        System.out.println(new Bold().describe()); // expect: BOLD BRUSH of 1.0
        System.out.println(Brush.LIMIT + " " + Brush.Companion.thin().getWidth() + " " + Brush.wide().getWidth());
        // expect: 50.0 0.5 9.0
        System.out.println(Palette.INSTANCE.getSize() + " " + new Dot(1, 2).copy(3, 4).component1()); // expect: 8 3
        System.out.println(BrushesKt.shout("hey") + " " + BrushesKt.getDensity() + " " + BrushesKt.twice(3, n -> n * n));
        // expect: HEY! 3.0 81
    }
}
