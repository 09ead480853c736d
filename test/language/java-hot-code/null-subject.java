public class Main {
    static int count;

    static void visit(String name) {
        switch (name) {
            default:
                count++;
        }
    }

    public static void main(String[] args) {
        int thrown = 0;
        for (int i = 0; i < 400; i++) {
            try {
                visit(i == 0 ? "first" : null);
            } catch (NullPointerException e) {
                thrown++;
            }
        }
        System.out.println(count + " " + thrown); // expect: 1 399
    }
}
