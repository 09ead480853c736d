import java.util.ArrayList;
import java.util.List;

class Main {
    public static void main(String[] args) {
        Integer count = 5;
        count++;
        count += 2;
        double half = count / 2;
        System.out.println(count + " " + half); // expect: 8 4.0
        Object boxed = 1.5f;
        System.out.println((boxed instanceof Float) + " " + (boxed instanceof Double) + " " + (boxed instanceof Number));
        // expect: true false true
        System.out.println(((Number) boxed).intValue() + " " + (float) boxed); // expect: 1 1.5
        Long big = 8L;
        System.out.println(big.equals(8) + " " + big.equals(8L) + " " + (big == 8)); // expect: false true true
        Character letter = 'a';
        System.out.println(letter + 1); // expect: 98
        Double nan = Double.NaN;
        System.out.println(nan.equals(Double.NaN) + " " + Double.valueOf(0.0).equals(-0.0)); // expect: true false
        List<Integer> values = new ArrayList<>(List.of(10, 20, 1));
        values.remove(1);
        System.out.println(values); // expect: [10, 1]
        values.remove(Integer.valueOf(1));
        System.out.println(values); // expect: [10]
        Integer missing = null;
        try {
            int unboxed = missing;
            System.out.println(unboxed);
        } catch (NullPointerException e) {
            System.out.println("cannot unbox null"); // expect: cannot unbox null
        }
    }
}
