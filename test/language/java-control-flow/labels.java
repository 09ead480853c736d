class Main {
    public static void main(String[] args) {
        String seen = "";
        rows:
        for (int row = 0; row < 4; row++) {
            for (int column = 0; ; column++) {
                if (column > row) continue rows;
                if (row == 3) break rows;
                seen += row + "" + column + " ";
            }
        }
        System.out.println(seen.trim()); // expect: 00 10 11 20 21 22
        search: {
            if (seen.contains("21")) break search;
            System.out.println("not reached");
        }
        int count = 0;
        outer:
        do {
            while (true) {
                switch (++count) {
                    case 1: continue;
                    case 2: break;
                    default: continue outer;
                }
                count += 2;
            }
        } while (count < 7);
        System.out.println(count); // expect: 7
        first: second:
        for (int i = 0; i < 3; i++) {
            if (i == 0) continue second;
            System.out.println("two labels " + i); // expect: two labels 1
            break first;
        }
    }
}
