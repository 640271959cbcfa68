package basil.runtime.catalogue.generator;

import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Manual;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the catalogue's resources, and the source of {@code SupportMethod}. */
public final class CatalogueGenerator {
    private CatalogueGenerator() {}

    /** Takes the folders of the Java sources, the keyword entries, the compiled classes and the generated sources. */
    public static void main(String[] arguments) throws IOException {
        List<Declaration> declarations = Declarations.under(Path.of(arguments[0]));
        List<Overloads> groups = Overloads.group(declarations);
        Path classes = Path.of(arguments[2]);
        TextFiles.update(classes.resolve(Catalogue.RESOURCE), SignatureTable.of(groups));
        TextFiles.update(classes.resolve(Manual.RESOURCE), ManualText.of(groups, Path.of(arguments[1])));
        TextFiles.update(Path.of(arguments[3], SupportMethodSource.FILE), SupportMethodSource.of(groups));
    }
}
