package basil.runtime.lib.http;

import basil.runtime.host.TextDecoding;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a body into text and back, as its {@code Content-Type} says. */
record ContentType(String header) {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([a-z0-9][\\w.:+-]*)");

    /** With no charset that Java knows, a body is read as a file is. */
    String decode(byte[] body) {
        Charset charset = charset();
        if (charset == null) {
            return TextDecoding.decode(body);
        }
        // As in browsers: text that claims to be Latin-1 often has Windows' quotes and euro sign.
        String text = new String(
                body, charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    byte[] encode(String text) {
        Charset charset = charset();
        if (charset == null || charset.equals(StandardCharsets.UTF_8)) {
            return text.getBytes(StandardCharsets.UTF_8);
        } else if (!charset.canEncode() || !charset.newEncoder().canEncode(text)) {
            throw new IllegalArgumentException("the body cannot be written in " + charset);
        }
        return text.getBytes(charset);
    }

    private @Nullable Charset charset() {
        // Another parameter's quoted value may look like a charset.
        Matcher named = CHARSET.matcher(header.replaceAll("(?i)(charset\\s*=\\s*\"[^\"]*\")|\"[^\"]*\"", "$1"));
        return named.find() && Charset.isSupported(named.group(1)) ? Charset.forName(named.group(1)) : null;
    }
}
