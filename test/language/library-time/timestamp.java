class Main {
    public static void main(String[] args) {
        System.out.println(new java.sql.Timestamp(1700000000120L) + " " + new java.sql.Timestamp(0) + " " + new java.sql.Timestamp(5).getTime()); // expect: 2023-11-14 22:13:20.12 1970-01-01 00:00:00.0 5
    }
}
