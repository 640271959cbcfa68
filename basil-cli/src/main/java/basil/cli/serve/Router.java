package basil.cli.serve;

import basil.runtime.program.Failures;
import basil.runtime.web.Gateway;
import basil.runtime.web.Response;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;

/** Hands each request to the page or the file that it names. */
final class Router implements HttpHandler {
    private final SiteFolder site;
    private final PageHandler pages;
    private final Settings settings;

    Router(SiteFolder site, PageHandler pages, Settings settings) {
        this.site = site;
        this.pages = pages;
        this.settings = settings;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        URI uri = exchange.getRequestURI();
        Reply reply = new Reply(exchange);
        try {
            SiteFolder.Target target = site.find(pathOf(uri));
            if (!RequestHost.isValid(exchange)) {
                reply.send(Response.plain("400 Bad Request"));
            } else if (target instanceof SiteFolder.Target.Page page) {
                pages.handle(page, reply);
            } else if (target instanceof SiteFolder.Target.Static file && !pages.uses(file.file())) {
                StaticFiles.send(file.file(), reply);
            } else if (target instanceof SiteFolder.Target.Folder) {
                exchange.getResponseHeaders().set("Location", withSlash(uri));
                reply.send(Response.plain("301 Moved Permanently"));
            } else {
                reply.send(Response.plain(Response.NOT_FOUND));
            }
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            settings.log().accept(reply.request() + ": " + Failures.messageOf(failure) + "\n");
            reply.send(Response.plain(Gateway.SERVER_ERROR));
        }
        if (settings.showsErrors()) {
            settings.log().accept(reply.request() + " " + exchange.getResponseCode() + "\n");
        }
    }

    /** The JDK takes the first name in {@code //a/b} for a host, though it is part of the path. */
    private static String pathOf(URI uri) {
        String path = Objects.requireNonNullElse(uri.getPath(), "");
        return uri.getScheme() == null && uri.getAuthority() != null ? "//" + uri.getAuthority() + path : path;
    }

    /** A relative address, which stays right behind a proxy and cannot lead to another host. */
    private static String withSlash(URI uri) {
        String path = uri.getRawPath();
        return "." + path.substring(path.lastIndexOf('/')) + "/"
                + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
    }
}
