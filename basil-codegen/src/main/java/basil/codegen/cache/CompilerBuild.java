package basil.codegen.cache;

import basil.frontend.source.Source;
import basil.runtime.host.Context;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Identifies the compiler by the content of its jars. */
final class CompilerBuild {
    private CompilerBuild() {}

    /** Null if the compiler does not run from jars, as in an IDE. */
    static @Nullable String identify() {
        StringBuilder identity = new StringBuilder();
        byte[] buffer = new byte[1 << 13];
        for (Class<?> member : List.of(Context.class, Source.class, CompilerBuild.class, Opcodes.class)) {
            CodeSource origin = member.getProtectionDomain().getCodeSource();
            if (origin == null) {
                return null;
            }
            CRC32 crc = new CRC32();
            try (InputStream jar =
                    new FileInputStream(new File(origin.getLocation().toURI()))) {
                for (int count = jar.read(buffer); count > 0; count = jar.read(buffer)) {
                    crc.update(buffer, 0, count);
                }
            } catch (IOException | URISyntaxException | IllegalArgumentException noJar) {
                return null;
            }
            identity.append(crc.getValue()).append(' ');
        }
        return identity.toString();
    }
}
