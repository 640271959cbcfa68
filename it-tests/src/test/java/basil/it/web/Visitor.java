package basil.it.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Talks HTTP to a server on loopback, byte for byte, so that no client tidies a request up. */
public record Visitor(int port) {
    private static final int PATIENCE_MILLIS = 120_000;

    /** Header names are in lower case. */
    public record Answer(int status, Map<String, List<String>> headers, String body) {
        List<String> header(String name) {
            return headers.getOrDefault(name, List.of());
        }
    }

    public Answer get(String path, String... headers) {
        return send("GET " + path, "", headers);
    }

    Answer post(String path, String form, String... headers) {
        List<String> all = new ArrayList<>(List.of(headers));
        all.add("Content-Type: application/x-www-form-urlencoded");
        all.add("Content-Length: " + form.getBytes(StandardCharsets.UTF_8).length);
        return send("POST " + path, form, all.toArray(new String[0]));
    }

    Answer send(String request, String body, String... headers) {
        StringBuilder text = new StringBuilder(request + " HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n");
        Stream.of(headers).forEach(header -> text.append(header).append("\r\n"));
        return sendAsIs(text + "\r\n" + body);
    }

    Answer sendAsIs(String request) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(PATIENCE_MILLIS);
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return read(socket.getInputStream(), request.startsWith("HEAD"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Answer read(InputStream in, boolean isHead) throws IOException {
        int status = Integer.parseInt(line(in).split(" ", 3)[1]);
        Map<String, List<String>> headers = new HashMap<>();
        for (String line = line(in); !line.isEmpty(); line = line(in)) {
            String[] field = line.split(": ?", 2);
            headers.computeIfAbsent(field[0].toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
                    .add(field[1]);
        }
        List<String> length = headers.get("content-length");
        byte[] body = length == null || isHead ? in.readAllBytes() : in.readNBytes(Integer.parseInt(length.get(0)));
        return new Answer(status, headers, new String(body, StandardCharsets.UTF_8));
    }

    private static String line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
            line.write(next);
        }
        return line.toString(StandardCharsets.UTF_8).strip();
    }
}
