package basil.codegen.jar;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Carries what {@link Package} says of a library into another manifest, where each package gets a section. */
final class PackageVersions {
    private static final List<Attributes.Name> KEPT = List.of(
            Attributes.Name.IMPLEMENTATION_TITLE,
            Attributes.Name.IMPLEMENTATION_VERSION,
            Attributes.Name.IMPLEMENTATION_VENDOR,
            Attributes.Name.SPECIFICATION_TITLE,
            Attributes.Name.SPECIFICATION_VERSION,
            Attributes.Name.SPECIFICATION_VENDOR);

    private PackageVersions() {}

    /** The sections for the packages of a jar, by their folders. That of a package with nothing to say is empty. */
    static Map<String, Attributes> of(JarFile jar) throws IOException {
        Manifest manifest = jar.getManifest();
        Map<String, Attributes> sections = new TreeMap<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName().replaceFirst("^META-INF/versions/\\d+/", "");
            if (name.endsWith(".class") && name.contains("/")) {
                sections.computeIfAbsent(
                        name.substring(0, name.lastIndexOf('/') + 1),
                        folder -> manifest == null ? new Attributes() : sectionFor(folder, manifest));
            }
        }
        return sections;
    }

    private static Attributes sectionFor(String folder, Manifest manifest) {
        Attributes own = manifest.getAttributes(folder);
        Attributes section = new Attributes();
        for (Attributes.Name name : KEPT) {
            Attributes holder = own != null && own.containsKey(name) ? own : manifest.getMainAttributes();
            if (holder.containsKey(name)) {
                section.put(name, holder.getValue(name));
            }
        }
        return section;
    }
}
