public class Main {
    static int width = 70;

    public static void main(String[] args) {
        int width = (width = 5) + 1 > 9 ? 0 : width;
        System.out.println(width + " " + Main.width); // expect: 5 70
    }
}
