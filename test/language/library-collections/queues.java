import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Stack;

class Main {
    static void showFailure(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        Deque<Integer> deque = new ArrayDeque<>();
        deque.push(1);
        deque.push(2);
        deque.offerLast(3);
        System.out.println(deque + " " + deque.pop() + deque.peekLast() + deque.pollFirst() + deque.poll() + deque.poll()); // expect: [2, 1, 3] 2313null
        LinkedList<String> linked = new LinkedList<>(List.of("a", "b"));
        linked.addFirst("z");
        System.out.println(linked.getLast() + linked.removeFirst() + linked.get(0) + linked.descendingIterator().next()); // expect: bzab
        Stack<Integer> stack = new Stack<>();
        stack.push(1);
        stack.push(2);
        System.out.println(stack + " " + stack.search(1) + stack.pop() + stack.peek() + stack.pop() + stack.empty()); // expect: [1, 2] 2211true
        Queue<Integer> heap = new PriorityQueue<>();
        for (int x : new int[] {5, 9, 1, 7, 3, 8, 2}) heap.add(x);
        System.out.println(heap + " " + heap.poll() + " " + heap.remove(9) + " " + heap); // expect: [1, 3, 2, 9, 7, 8, 5] 1 true [2, 3, 5, 8, 7]
        Queue<String> longestFirst = new PriorityQueue<>((a, b) -> b.length() - a.length());
        longestFirst.addAll(List.of("a", "ccc", "bb"));
        System.out.println(longestFirst.peek() + new PriorityQueue<>(List.of(4, 3, 2, 1))); // expect: ccc[1, 3, 2, 4]
        showFailure(() -> stack.pop()); // expect: java.util.EmptyStackException
        showFailure(() -> deque.removeFirst()); // expect: java.util.NoSuchElementException
        showFailure(() -> linked.get(5)); // expect: java.lang.IndexOutOfBoundsException: Index: 5, Size: 2
    }
}
