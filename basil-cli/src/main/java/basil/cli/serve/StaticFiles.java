package basil.cli.serve;

import basil.runtime.web.Response;
import com.sun.net.httpserver.Headers;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Sends the files that are not pages, apart from those that hold source or a database. */
final class StaticFiles {
    /** Anywhere after a dot in the name, so that {@code page.basil.orig} and {@code site.db-wal} count too. */
    private static final Set<String> PRIVATE =
            Set.of("basil", "basilx", "bas", "cls", "inc", "db", "db3", "sqlite", "sqlite3", "env", "bak", "swp");

    /** How a database, its write-ahead log and its journal begin, whatever they are called. */
    private static final List<String> DATABASE_MARKS =
            List.of("SQLite format 3\0", "\067\177\006\202", "\067\177\006\203", "\331\325\005\371");

    private static final int INSPECTED_BYTES = 1 << 20;

    /** Those that JDK 17 does not know, or knows by an older name. */
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("js", "text/javascript"),
            Map.entry("mjs", "text/javascript"),
            Map.entry("css", "text/css"),
            Map.entry("csv", "text/csv"),
            Map.entry("md", "text/markdown"),
            Map.entry("json", "application/json"),
            Map.entry("map", "application/json"),
            Map.entry("webmanifest", "application/manifest+json"),
            Map.entry("wasm", "application/wasm"),
            Map.entry("ico", "image/x-icon"),
            Map.entry("webp", "image/webp"),
            Map.entry("avif", "image/avif"),
            Map.entry("woff", "font/woff"),
            Map.entry("woff2", "font/woff2"),
            Map.entry("ttf", "font/ttf"),
            Map.entry("otf", "font/otf"));

    private StaticFiles() {}

    static void send(Path file, Reply reply) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Headers headers = reply.exchange().getResponseHeaders();
        if (isPrivate(name) || !Files.isReadable(file) || holdsSourceOrData(file, typeOf(name))) {
            reply.send(Response.plain(Response.NOT_FOUND));
        } else if (!Set.of("GET", "HEAD").contains(reply.exchange().getRequestMethod())) {
            headers.set("Allow", "GET, HEAD");
            reply.send(Response.plain("405 Method Not Allowed"));
        } else {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            String tag = "\"" + attributes.size() + "-"
                    + attributes.lastModifiedTime().toMillis() + "\"";
            Headers request = reply.exchange().getRequestHeaders();
            if (Preconditions.hasChanged(request, tag)) {
                reply.send(Response.plain("412 Precondition Failed"));
                return;
            }
            headers.set("Content-Type", typeOf(name));
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("ETag", tag);
            try (InputStream body = Files.newInputStream(file)) {
                reply.send(Preconditions.isCached(request, tag) ? 304 : 200, body, attributes.size());
            }
        }
    }

    private static boolean isPrivate(String name) {
        int dot = name.indexOf('.');
        return dot < 0
                || name.endsWith("~")
                || Stream.of(name.substring(dot + 1).split("[^a-z0-9]+")).anyMatch(PRIVATE::contains);
    }

    private static boolean holdsSourceOrData(Path file, String type) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            boolean mayBeTemplate = type.startsWith("text/html") || type.equals("application/octet-stream");
            String start = new String(in.readNBytes(mayBeTemplate ? INSPECTED_BYTES : 16), StandardCharsets.ISO_8859_1);
            return DATABASE_MARKS.stream().anyMatch(start::startsWith)
                    || start.toLowerCase(Locale.ROOT).contains("<?basil");
        }
    }

    private static String typeOf(String name) {
        String type = TYPES.getOrDefault(
                name.substring(name.lastIndexOf('.') + 1), URLConnection.guessContentTypeFromName(name));
        return type == null ? "application/octet-stream" : type.startsWith("text/") ? type + "; charset=utf-8" : type;
    }
}
