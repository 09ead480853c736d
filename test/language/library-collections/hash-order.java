import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

class Main {
    public static void main(String[] args) {
        Map<String, Integer> map = new HashMap<>();
        for (String word : "red green blue cyan magenta yellow black white gray pink teal navy olive lime".split(" ")) map.put(word, 1);
        System.out.println(map.keySet()); // expect: [magenta, pink, green, navy, lime, yellow, black, teal, cyan, red, gray, blue, white, olive]
        System.out.println(new HashSet<>(List.of(100, 17, 33, 1, -5, 65536, 49))); // expect: [17, 33, 1, 65536, 49, 100, -5]
        System.out.println(new HashSet<>(Arrays.asList(1.5f, 2f, 0.1f, null)) + " " + new HashSet<>(List.of('z', 'a', 'm'))); // expect: [1.5, 2.0, null, 0.1] [a, z, m]
        Map<Integer, Integer> merged = new HashMap<>();
        for (int key : new int[] {1, 17, 33, 17}) merged.merge(key, 1, Integer::sum);
        System.out.println(merged); // expect: {33=1, 17=2, 1=1}
        Map<Integer, Integer> small = new HashMap<>(2);
        for (int key : new int[] {7, 4, 10}) small.put(key, 0);
        System.out.println(small + " " + new HashMap<>(merged)); // expect: {4=0, 10=0, 7=0} {33=1, 17=2, 1=1}
        Set<Integer> crowded = new HashSet<>();
        for (int i = 0; i < 10; i++) crowded.add(i * 16);
        System.out.println(crowded); // expect: [0, 32, 64, 96, 128, 16, 48, 80, 112, 144]
    }
}
