class Layer implements AutoCloseable {
    final String name;

    Layer(String name) {
        this.name = name;
        System.out.println("open " + name);
    }

    public void close() {
        System.out.println("close " + name);
        if (name.equals("b")) throw new IllegalStateException("from close");
    }
}

class Main {
    public static void main(String[] args) {
        Layer first = new Layer("a"); // expect: open a
        try (first; Layer second = new Layer("b"); Layer none = null) {
        // expect: open b
        // expect: close b
        // expect: close a
            throw new RuntimeException("from body");
        } catch (RuntimeException e) {
            System.out.println(e.getMessage() + ", suppressed " + e.getSuppressed()[0].getMessage());
            // expect: from body, suppressed from close
        } finally {
            System.out.println("finally"); // expect: finally
        }
    }
}
