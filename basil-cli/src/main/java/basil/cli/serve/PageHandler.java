package basil.cli.serve;

import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.host.TextEncoding;
import basil.runtime.lib.sql.server.Pools;
import basil.runtime.lib.text.Escaping;
import basil.runtime.program.Pages;
import basil.runtime.value.Text;
import basil.runtime.web.Gateway;
import basil.runtime.web.PageHeader;
import basil.runtime.web.PageOutput;
import basil.runtime.web.Response;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Runs a page for one request, as a fresh instance and within the limits. */
final class PageHandler {
    private static final String UNAVAILABLE = "503 Service Unavailable";
    private static final int MOST_RUNNING = 256;

    private final SiteFolder site;
    private final Settings settings;
    private final Deadlines deadlines;
    private final Pools pools;
    private final CompiledPages pages;
    private final Semaphore running = new Semaphore(MOST_RUNNING);

    PageHandler(SiteFolder site, Settings settings, Deadlines deadlines, Pools pools) {
        this.pools = pools;
        this.site = site;
        this.settings = settings;
        this.deadlines = deadlines;
        this.pages = new CompiledPages(settings);
    }

    /** Whether some page has this file among its sources. */
    boolean uses(Path file) {
        return pages.isSource(file);
    }

    void handle(SiteFolder.Target.Page target, Reply reply) throws IOException {
        byte[] body = readBody(reply.exchange());
        if (body == null) {
            reply.exchange().getResponseHeaders().set("Connection", "close");
            fail(
                    reply,
                    "413 Content Too Large",
                    "the body is larger than the limit of " + settings.mostBodyBytes() + " bytes\n");
        } else if (!running.tryAcquire()) {
            fail(reply, UNAVAILABLE, MOST_RUNNING + " pages are running already\n");
        } else {
            try {
                run(target, body, reply);
            } finally {
                running.release();
            }
        }
    }

    private void run(SiteFolder.Target.Page target, byte[] body, Reply reply) throws IOException {
        CompiledPages.Page page;
        try {
            page = pages.get(target);
        } catch (IOException fault) {
            fail(reply, Gateway.SERVER_ERROR, "cannot read the page: " + FileFaults.reason(fault) + "\n");
            return;
        }
        if (page.program() == null) {
            fail(reply, Gateway.SERVER_ERROR, page.diagnostics());
            return;
        }
        PageOutput output = new PageOutput(settings.mostOutputBytes());
        ErrorOutput errors = new ErrorOutput();
        TextEncoding encoding = settings.sourceEncoding();
        Context context = Context.builder()
                .input(new ByteArrayInputStream(body))
                .output(output)
                .error(errors)
                .workingFolder(String.valueOf(target.file().getParent()))
                .environment(settings.environment())
                .variables(new CgiEnvironment(reply.exchange(), site.root(), target, body.length))
                .sourceEncoding(encoding == null ? null : encoding.name())
                .service(settings.libraries())
                .service(pools)
                .cancellable()
                .build();
        Response response;
        Deadlines.Watch watch = deadlines.watch(settings.mostTime(), () -> stop(context, reply));
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (watch) {
            Thread.currentThread().setContextClassLoader(page.program().getParent());
            response = Pages.run(page.program().newRun(context), output);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
        if (watch.isLate()) {
            return;
        } else if (response == null) {
            fail(reply, Gateway.SERVER_ERROR, errors.text());
            return;
        } else if (!errors.text().isEmpty()) {
            settings.log().accept(reply.request() + ": " + errors.text());
        }
        reply.send(response);
    }

    private void stop(Context context, Reply reply) {
        context.cancellation().request();
        try {
            fail(
                    reply,
                    UNAVAILABLE,
                    "the page ran longer than the limit of "
                            + Text.of(settings.mostTime().toMillis() / 1000.0) + " s\n");
        } catch (IOException visitorLeft) {
            reply.exchange().close();
        }
    }

    /** Null if the body is over the limit. One that announces this is not read at all. */
    private byte @Nullable [] readBody(HttpExchange exchange) throws IOException {
        String announced = exchange.getRequestHeaders().getFirst("Content-Length");
        if (announced == null && !exchange.getRequestHeaders().containsKey("Transfer-Encoding")) {
            return new byte[0];
        } else if (announced != null && Long.parseLong(announced.trim()) > settings.mostBodyBytes()) {
            return null;
        }
        byte[] body = exchange.getRequestBody().readNBytes(settings.mostBodyBytes() + 1);
        return body.length > settings.mostBodyBytes() ? null : body;
    }

    private void fail(Reply reply, String status, String detail) throws IOException {
        settings.log().accept(reply.request() + ": " + status + ": " + detail);
        if (!settings.showsErrors()) {
            reply.send(Response.plain(status));
            return;
        }
        String html = "<!doctype html>\n<title>" + status + "</title>\n<h1>" + status + "</h1>\n<pre>"
                + Escaping.html(detail) + "</pre>\n";
        reply.send(Response.of(status, PageHeader.CONTENT_TYPE, html));
    }
}
