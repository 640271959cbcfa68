package basil.cli.serve;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.deps.Libraries;
import basil.codegen.load.LoadedProgram;
import basil.frontend.bind.Goal;
import basil.frontend.source.DiagnosticFormatter;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.TextEncoding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compiles each page once, and again when it or a class file that it names has changed. */
final class CompiledPages {
    /** {@code program} is null if the page has errors. The first source is the page itself. One that lacks a
     * library is never current, since the next download may work. */
    record Page(@Nullable LoadedProgram program, String diagnostics, List<WatchedFile> sources, boolean lacksLibrary) {
        boolean isCurrent(SiteFolder.Target.Page target) {
            boolean isCurrent = !lacksLibrary && sources.get(0).isUnchanged(target.attributes());
            for (int i = 1; isCurrent && i < sources.size(); i++) {
                isCurrent = sources.get(i).isUnchanged();
            }
            return isCurrent;
        }
    }

    /** The lock under which one page is compiled, while others are served. */
    private static final class Slot {
        volatile @Nullable Page page;
    }

    private final Catalogue catalogue = Catalogue.load();
    private final Options options;
    private final Libraries libraries;
    private final Consumer<String> log;
    private final @Nullable TextEncoding encoding;
    private final Map<Path, Slot> slots = new ConcurrentHashMap<>();
    private final Set<Path> sources = ConcurrentHashMap.newKeySet();

    CompiledPages(Settings settings) {
        this.options = Options.DEFAULT.cancellable(true).warning(settings.warns());
        this.libraries = settings.libraries();
        this.log = settings.log();
        this.encoding = settings.sourceEncoding();
    }

    Page get(SiteFolder.Target.Page target) throws IOException {
        Slot slot = slots.computeIfAbsent(target.file(), unused -> new Slot());
        Page page = slot.page;
        if (page != null && page.isCurrent(target)) {
            return page;
        }
        synchronized (slot) {
            page = slot.page;
            if (page == null || !page.isCurrent(target)) {
                page = compile(target.file());
                slot.page = page;
            }
            return page;
        }
    }

    /** Whether a file has been read as source, whatever it is called. */
    boolean isSource(Path realPath) {
        return sources.contains(realPath);
    }

    private Page compile(Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        SourceReader files = SourceReader.in(folder, encoding);
        List<WatchedFile> watched = new ArrayList<>();
        SourceReader reader = name -> {
            Source source = null;
            try {
                source = files.read(name);
                sources.add(folder.resolve(name).toRealPath());
                return source;
            } finally {
                watched.add(new WatchedFile(folder.resolve(name), name, files, source == null ? null : source.text()));
            }
        };
        Compilation compilation = new BasilCompiler(catalogue, reader, options, libraries)
                .compile(reader.read(String.valueOf(file.getFileName())), Goal.PROGRAM);
        String diagnostics = new DiagnosticFormatter(false).format(compilation.errorsAndWarnings());
        if (compilation.classes() == null) {
            return new Page(
                    null,
                    diagnostics,
                    watched,
                    compilation.diagnostics().stream().anyMatch(each -> each.problem() == Problem.UNRESOLVED));
        } else if (!diagnostics.isEmpty()) {
            log.accept(diagnostics);
        }
        return new Page(compilation.load(), "", watched, false);
    }
}
