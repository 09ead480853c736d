class Main {
    public static void main(String[] args) {
        System.out.println(Math.toRadians(30) + " " + Math.toDegrees(1) + " " + Math.sin(Math.PI)); // expect: 0.5235987755982988 57.29577951308232 1.2246467991473532E-16
        System.out.println(Math.atan2(-1, -1) + " " + Math.acos(0.3) + " " + (float) Math.tan(1)); // expect: -2.356194490192345 1.2661036727794992 1.5574077
        System.out.println(Math.hypot(3, 4) + " " + Math.hypot(0.1, 0.7) + " " + Math.hypot(123.456, 100) + " " + Math.hypot(0, 2)); // expect: 5.0 0.7071067811865475 158.87537233945355 2.0
        System.out.println(Math.pow(10, -5) + " " + Math.pow(2, 0.5) + " " + Math.pow(1.1, 3) + " " + Math.pow(5, -4)); // expect: 1.0E-5 1.4142135623730951 1.3310000000000004 0.0016
        System.out.println(Math.sqrt(2f) + " " + Math.cbrt(27) + " " + Math.log10(1000) + " " + Math.log(10)); // expect: 1.4142135623730951 3.0 3.0 2.302585092994046
    }
}
