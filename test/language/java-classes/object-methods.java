import java.util.HashSet;
import java.util.List;
import java.util.Set;

class Cell {
    final int row, column;

    Cell(int row, int column) {
        this.row = row;
        this.column = column;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Cell && ((Cell) other).row == row && ((Cell) other).column == column;
    }

    @Override
    public int hashCode() {
        return 31 * row + column;
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + "(" + row + ", " + column + ")";
    }
}

class Main {
    public static void main(String[] args) {
        Cell first = new Cell(1, 2), second = new Cell(1, 2);
        System.out.println((first == second) + " " + first.equals(second) + " " + first.equals(null));
        // expect: false true false
        Set<Cell> cells = new HashSet<>();
        cells.add(first);
        cells.add(second);
        System.out.println(cells); // expect: [Cell(1, 2)]
        System.out.println(List.of(first).contains(second)); // expect: true
        System.out.println(new Main().equals(new Main())); // expect: false
        System.out.println(first.getClass() == Cell.class); // expect: true
    }
}
