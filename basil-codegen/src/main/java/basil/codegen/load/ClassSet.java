package basil.codegen.load;

import java.util.Map;

/** The class files of one compilation by binary name. {@code entry} names the class that is run. */
public record ClassSet(String entry, Map<String, byte[]> classes) {}
