import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import javax.tools.*;

/** For each path in the given list, prints a line with "invalid" or the "kind start end" of javac's expressions. */
public class JavaSpans extends TreeScanner<Void, Void> {
    private final StringJoiner spans = new StringJoiner(",");
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final String text;

    JavaSpans(CompilationUnitTree unit, SourcePositions positions, String text) {
        this.unit = unit;
        this.positions = positions;
        this.text = text;
    }

    public static void main(String[] args) throws Exception {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        for (String path : Files.readAllLines(Path.of(args[0]))) {
            DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
            // By default javac folds "a" + "b" into one literal.
            List<String> options = List.of("-proc:none", "-XDallowStringFolding=false");
            JavacTask task = (JavacTask) compiler.getTask(null, files, problems, options, null, files.getJavaFileObjects(path));
            CompilationUnitTree unit = task.parse().iterator().next();
            if (problems.getDiagnostics().stream().anyMatch(problem -> problem.getKind() == Diagnostic.Kind.ERROR)) {
                System.out.println("invalid");
                continue;
            }
            JavaSpans scanner = new JavaSpans(unit, Trees.instance(task).getSourcePositions(), Files.readString(Path.of(path)));
            scanner.scan(unit.getTypeDecls(), null);
            System.out.println(scanner.spans);
        }
    }

    @Override
    public Void scan(Tree tree, Void unused) {
        if (tree == null || isLeftOut(tree)) return null;
        String kind = kindOf(tree);
        if (kind != null) add(kind, start(tree), end(tree));
        if (tree instanceof LiteralTree && text.charAt(start(tree)) == '-') addDigits(tree);
        List<?> parts = partsWithoutTypes(tree);
        if (parts == null) return super.scan(tree, null);
        for (Object part : parts) {
            if (part instanceof Tree single) scan(single, null);
            else if (part instanceof List<?> several) several.forEach(each -> scan((Tree) each, null));
        }
        return null;
    }

    /** DrawLens keeps no expressions for these. */
    private static boolean isLeftOut(Tree tree) {
        return tree instanceof AssertTree || tree instanceof ArrayTypeTree || tree instanceof ModuleTree;
    }

    private String kindOf(Tree tree) {
        if (tree instanceof LiteralTree) return text.charAt(start(tree)) == '-' ? "unary" : "literal";
        if (tree instanceof IdentifierTree name) return wordKind(name.getName().toString(), "name");
        if (tree instanceof MemberSelectTree member) return wordKind(member.getIdentifier().toString(), "member");
        if (tree instanceof MethodInvocationTree call) return isDelegation(call) ? null : "call";
        if (tree instanceof NewClassTree creation) return isEnumConstant(creation) ? null : creation.getClassBody() == null ? "new" : "object";
        if (tree instanceof NewArrayTree array) return array.getType() == null ? "arrayLiteral" : "newArray";
        if (tree instanceof UnaryTree) return tree.getKind().name().endsWith("CREMENT") ? "increment" : "unary";
        if (tree instanceof AssignmentTree || tree instanceof CompoundAssignmentTree) return "assignment";
        if (tree instanceof BinaryTree) return "binary";
        return switch (tree.getKind()) {
            case PRIMITIVE_TYPE -> "name";
            case ARRAY_ACCESS -> "index";
            case TYPE_CAST -> "cast";
            case INSTANCE_OF -> "typeTest";
            case CONDITIONAL_EXPRESSION -> "conditional";
            case LAMBDA_EXPRESSION -> "lambda";
            case MEMBER_REFERENCE -> "reference";
            case IF -> "if";
            case SWITCH, SWITCH_EXPRESSION -> "switch";
            case TRY -> "try";
            default -> null;
        };
    }

    /** The children that are values, where a tree also has types or annotations. Null stands for all children. */
    private List<?> partsWithoutTypes(Tree tree) {
        if (tree instanceof ClassTree type) return parts(type.getMembers());
        if (tree instanceof MethodTree method) return parts(method.getBody());
        if (tree instanceof VariableTree variable) return parts(variable.getInitializer());
        if (tree instanceof TypeCastTree cast) return parts(cast.getExpression());
        if (tree instanceof InstanceOfTree test) return parts(test.getExpression());
        if (tree instanceof ParameterizedTypeTree generic) return parts(generic.getType());
        if (tree instanceof MemberReferenceTree reference) return parts(reference.getQualifierExpression());
        if (tree instanceof SynchronizedTree guarded) return parts(guarded.getBlock());
        if (tree instanceof NewArrayTree array) return parts(array.getDimensions(), array.getInitializers());
        if (tree instanceof NewClassTree made) return parts(made.getEnclosingExpression(), made.getArguments(), made.getClassBody());
        if (tree instanceof MethodInvocationTree call) return parts(isDelegation(call) ? null : call.getMethodSelect(), call.getArguments());
        if (tree instanceof MemberSelectTree && List.of("this", "super").contains(kindOf(tree))) return parts();
        return null;
    }

    private static List<?> parts(Object... parts) {
        return Arrays.asList(parts);
    }

    private static String wordKind(String word, String otherwise) {
        return word.equals("this") || word.equals("super") ? word : word.equals("class") ? "reference" : otherwise;
    }

    private boolean isDelegation(MethodInvocationTree call) {
        return List.of("this", "super").contains(kindOf(call.getMethodSelect()));
    }

    /** javac makes up a `new` for each constant, whose type has no end in the text. */
    private boolean isEnumConstant(NewClassTree creation) {
        return end(creation.getIdentifier()) < 0;
    }

    /** javac reads -1 as one literal, where DrawLens has a minus and a literal. */
    private void addDigits(Tree literal) {
        int digits = start(literal);
        while (!Character.isDigit(text.charAt(digits))) digits++;
        add("literal", digits, end(literal));
    }

    private void add(String kind, int start, int end) {
        spans.add(kind + " " + start + " " + end);
    }

    private int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        int end = (int) positions.getEndPosition(unit, tree);
        // javac counts the semicolon of `try (name; ...)` as part of the name.
        return (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) && end > 0 && text.charAt(end - 1) == ';' ? end - 1 : end;
    }
}
