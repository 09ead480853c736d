public class Hello {
    public static void main(String[] args) {
        float total = 0;
        for (int i = 1; i <= 10; i++) total += 1f / i;
        System.out.println("total " + total);
    }
}
