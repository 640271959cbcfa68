package basil.runtime.catalogue.generator;

import basil.runtime.catalogue.Signature;
import java.util.List;

/**
 * One annotated method.
 *
 * @param javadoc the comment's text without its margin, or empty
 */
record Declaration(
        Place place,
        boolean isBuiltin,
        Signature signature,
        List<String> aliases,
        List<String> dialects,
        String javadoc) {}
