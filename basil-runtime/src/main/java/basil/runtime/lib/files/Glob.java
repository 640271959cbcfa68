package basil.runtime.lib.files;

/** Patterns in which only {@code *} and {@code ?} are special. */
final class Glob {
    private Glob() {}

    /** Only the latest star ever needs to take more, so a match costs at most the product of the lengths. */
    static boolean matches(String pattern, String name) {
        int inPattern = 0;
        int inName = 0;
        int afterStar = -1;
        int starEnd = 0;
        while (inName < name.length()) {
            int wanted = inPattern < pattern.length() ? pattern.codePointAt(inPattern) : -1;
            int found = name.codePointAt(inName);
            if (wanted == '*') {
                afterStar = ++inPattern;
                starEnd = inName;
            } else if (wanted == '?' || wanted == found) {
                inPattern += Character.charCount(wanted);
                inName += Character.charCount(found);
            } else if (afterStar >= 0) {
                starEnd = name.offsetByCodePoints(starEnd, 1);
                inPattern = afterStar;
                inName = starEnd;
            } else {
                return false;
            }
        }
        return pattern.substring(inPattern).replace("*", "").isEmpty();
    }
}
