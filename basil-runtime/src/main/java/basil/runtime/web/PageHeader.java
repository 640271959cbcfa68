package basil.runtime.web;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The header block that goes before a page's output, as the page's directives chose it. */
public final class PageHeader {
    public static final String CONTENT_TYPE = "text/html; charset=utf-8";

    private static final HeaderBlock USUAL =
            new HeaderBlock(200, List.of(new HeaderBlock.Field("Content-Type", CONTENT_TYPE)), 0);

    private final String lines;

    private PageHeader(String lines) {
        this.lines = lines;
    }

    /** Empty {@code lines} mean that the page prints its own header. The first choice counts. */
    @Support
    public static void choose(Context context, String lines) {
        if (context.findPart(PageHeader.class) == null) {
            context.addPart(PageHeader.class, new PageHeader(lines));
        }
    }

    /** Null if the page prints its own. */
    static @Nullable HeaderBlock blockFor(Context context) {
        PageHeader chosen = context.findPart(PageHeader.class);
        if (chosen == null || chosen.lines.isEmpty()) {
            return chosen == null ? USUAL : null;
        }
        byte[] block = blockOf(chosen.lines);
        return HeaderBlock.parse(block, block.length);
    }

    /** Raises unless the lines are a header, with or without its closing blank line. */
    public static void validate(String lines) {
        byte[] block = blockOf(lines);
        if (lines.isBlank() || HeaderBlock.parse(block, block.length).size() < block.length) {
            throw new BasilError("It needs one or more header lines, and nothing after a blank line");
        }
    }

    private static byte[] blockOf(String lines) {
        return lines.strip().concat("\r\n\r\n").getBytes(StandardCharsets.UTF_8);
    }
}
