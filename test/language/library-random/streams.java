import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

class Main {
    public static void main(String[] args) {
        System.out.println(Arrays.toString(new Random(1).ints(4, 0, 50).toArray()) + new Random(2).doubles().limit(2).sum()); // expect: [35, 38, 47, 13]1.6325945600499603
        var statistics = new Random(3).ints(-9, 9).limit(5).summaryStatistics();
        System.out.println(statistics.getMin() + " " + statistics.getMax() + " " + statistics.getSum() + " " + statistics.getAverage()); // expect: -7 5 -10 -2.0
        System.out.println(DoubleStream.empty().summaryStatistics().getMax()); // expect: -Infinity
    }
}
