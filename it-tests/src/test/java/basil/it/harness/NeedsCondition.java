package basil.it.harness;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Carries out {@link Needs}. */
final class NeedsCondition implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        List<Prerequisite> missing = AnnotationSupport.findAnnotation(context.getElement(), Needs.class).stream()
                .flatMap(needs -> Stream.of(needs.value()))
                .filter(needed -> !needed.isPresent())
                .toList();
        String test = context.getRequiredTestClass().getSimpleName()
                + context.getTestMethod().map(method -> "." + method.getName()).orElse("");
        ConditionEvaluationResult result = decide(test, missing, "true".equals(System.getenv("CI")));
        if (result.isDisabled()) {
            System.out.println(result.getReason().orElseThrow());
        }
        return result;
    }

    static ConditionEvaluationResult decide(String test, List<Prerequisite> missing, boolean isCi) {
        if (missing.isEmpty()) {
            return ConditionEvaluationResult.enabled("nothing is missing");
        }
        String reason = missing.stream().map(Prerequisite::complaint).collect(Collectors.joining(". "));
        if (isCi) {
            throw new IllegalStateException(test + " may not be skipped under CI=true: " + reason);
        }
        return ConditionEvaluationResult.disabled("Skipped " + test + ": " + reason);
    }
}
