class Main {
    static class Box implements Shade {
        public String getColor() { return null; }
        public void setColor(String color) { System.out.println("text"); }
        public void setColor(int color) { System.out.println("int"); }
    }

    static class Marker extends Pen {
        void widen() { setWidth(9); }
    }

    public static void main(String[] args) {
        String missing = null;
        Shade box = new Box();
        box.setColor(missing); // expect: text
        box.setColor(1); // expect: int
        Shade shade = new Pen();
        shade.setColor(missing);
        System.out.println(shade.getColor()); // expect: null
        Marker marker = new Marker();
        marker.setWidth(2f); // expect: float width
        marker.setWidth(3);
        System.out.println(marker.getWidth()); // expect: 3
        marker.widen();
        System.out.println(marker.getWidth()); // expect: 9
    }
}
