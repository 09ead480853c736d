import com.intellij.openapi.util.Disposer;
import com.intellij.psi.PsiElement;
import com.intellij.psi.PsiErrorElement;
import com.intellij.psi.util.PsiTreeUtil;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jetbrains.kotlin.cli.CompilerConfigurationCreationKt;
import org.jetbrains.kotlin.cli.jvm.compiler.EnvironmentConfigFiles;
import org.jetbrains.kotlin.cli.jvm.compiler.KotlinCoreEnvironment;
import org.jetbrains.kotlin.config.CompilerConfiguration;
import org.jetbrains.kotlin.lexer.KtTokens;
import org.jetbrains.kotlin.psi.*;

/** For each path in the given list, prints a line with "invalid" or the "kind start end" of kotlinc's expressions. */
public class KotlinSpans {
    private final StringJoiner spans = new StringJoiner(",");

    public static void main(String[] args) throws Exception {
        CompilerConfiguration configuration = CompilerConfigurationCreationKt.create(CompilerConfiguration.Companion);
        KotlinCoreEnvironment environment = KotlinCoreEnvironment.createForProduction(
                Disposer.newDisposable(), configuration, EnvironmentConfigFiles.JVM_CONFIG_FILES);
        KtPsiFactory factory = new KtPsiFactory(environment.getProject(), false);
        for (String path : Files.readAllLines(Path.of(args[0]))) {
            KtFile file = factory.createFile(Files.readString(Path.of(path)));
            KotlinSpans scanner = new KotlinSpans();
            boolean isValid = PsiTreeUtil.findChildOfType(file, PsiErrorElement.class) == null;
            if (isValid) file.getDeclarations().forEach(scanner::scan);
            System.out.println(isValid ? scanner.spans : "invalid");
        }
        System.exit(0);
    }

    private void scan(PsiElement element) {
        if (isLeftOut(element)) return;
        String kind = kindOf(element);
        if (kind != null) add(kind, start(element), element);
        if (element instanceof KtBinaryExpression infix && kind.equals("call")) add("member", start(infix), infix.getOperationReference());
        if (element instanceof KtInstanceExpressionWithLabel) return;
        for (PsiElement child = element.getFirstChild(); child != null; child = child.getNextSibling()) scan(child);
    }

    /** These hold names that are not values. */
    private static boolean isLeftOut(PsiElement element) {
        return element instanceof KtTypeReference || element instanceof KtModifierList || element instanceof KtAnnotationEntry
                || element instanceof KtValueArgumentName || element instanceof KtTypeConstraintList
                || element.getParent() instanceof KtCallableReferenceExpression reference && reference.getCallableReference() == element;
    }

    private static String kindOf(PsiElement element) {
        if (element instanceof KtNameReferenceExpression) return qualifier(element) == null ? "name" : "member";
        if (element instanceof KtCallExpression call) return call.getValueArgumentList() == null && call.getLambdaArguments().isEmpty() ? null : "call";
        if (element instanceof KtConstantExpression) return "literal";
        if (element instanceof KtStringTemplateExpression string) return string.hasInterpolation() ? "template" : "literal";
        if (element instanceof KtBinaryExpression binary) {
            if (binary.getOperationToken() == KtTokens.IDENTIFIER) return "call";
            return KtTokens.ALL_ASSIGNMENTS.contains(binary.getOperationToken()) ? "assignment" : "binary";
        }
        if (element instanceof KtUnaryExpression unary) {
            return KtTokens.INCREMENT_AND_DECREMENT.contains(unary.getOperationToken()) ? "increment" : "unary";
        }
        if (element instanceof KtNamedFunction function) return function.getName() == null ? "anonymousFunction" : null;
        return switch (element.getClass().getSimpleName()) {
            case "KtBinaryExpressionWithTypeRHS" -> "cast";
            case "KtIsExpression" -> "typeTest";
            case "KtArrayAccessExpression" -> "index";
            case "KtCollectionLiteralExpression" -> "arrayLiteral";
            case "KtCallableReferenceExpression", "KtClassLiteralExpression" -> "reference";
            case "KtThisExpression" -> "this";
            case "KtSuperExpression" -> "super";
            case "KtLambdaExpression" -> "lambda";
            case "KtObjectLiteralExpression" -> "object";
            case "KtIfExpression" -> "if";
            case "KtWhenExpression" -> "when";
            case "KtTryExpression" -> "try";
            case "KtThrowExpression" -> "throw";
            case "KtReturnExpression", "KtBreakExpression", "KtContinueExpression" -> "jump";
            default -> null;
        };
    }

    /** kotlinc reads `a.f(x)` as `a` . `f(x)`. In DrawLens both the member `a.f` and the call start at `a`. */
    private static KtQualifiedExpression qualifier(PsiElement element) {
        PsiElement parent = element.getParent();
        if (parent instanceof KtCallExpression call && call.getCalleeExpression() == element) return qualifier(call);
        return parent instanceof KtQualifiedExpression dotted && dotted.getSelectorExpression() == element ? dotted : null;
    }

    private static int start(PsiElement element) {
        KtQualifiedExpression whole = qualifier(element);
        return (whole == null ? element : whole).getTextRange().getStartOffset();
    }

    private void add(String kind, int start, PsiElement last) {
        spans.add(kind + " " + start + " " + last.getTextRange().getEndOffset());
    }
}
