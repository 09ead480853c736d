class Main {
    static int calls;

    static int next() {
        return calls++;
    }

    public static void main(String[] args) {
        int whole = 10;
        whole *= 1.55;
        System.out.println(whole); // expect: 15
        whole += 0.9f;
        System.out.println(whole); // expect: 15
        byte small = 127;
        small++;
        System.out.println(small); // expect: -128
        small >>>= 1;
        System.out.println(small); // expect: -64
        char letter = 'x';
        letter += 2;
        System.out.println(letter); // expect: z
        System.out.println(letter++ + " " + --letter); // expect: z z
        float part = 1;
        part /= 3.0;
        System.out.println(part); // expect: 0.33333334
        long big = 1;
        big <<= 40;
        big |= 5;
        System.out.println(big); // expect: 1099511627781
        String text = null;
        text += 1.5f;
        text += 'c';
        System.out.println(text); // expect: null1.5c
        int[] cells = {10, 20, 30};
        cells[next()] += 5;
        cells[next()]++;
        System.out.println(cells[0] + " " + cells[1] + " " + calls); // expect: 15 21 2
        int order = 1;
        order += order++ + ++order;
        System.out.println(order); // expect: 5
        int index = 0;
        cells[index] = index = 2;
        System.out.println(cells[0] + " " + cells[2]); // expect: 2 30
        boolean flag = true;
        flag &= false;
        flag ^= true;
        System.out.println(flag); // expect: true
    }
}
