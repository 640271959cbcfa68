package basil.runtime.lib.http;

import basil.runtime.lib.json.Json;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.Blueprint;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;

/** The properties and methods of an {@code HTTP} object, in terms of a {@link WebClient}. */
final class HttpMembers {
    private static final String LIMIT = "timeout_ms%";
    private static final List<String> URL = List.of("url$", LIMIT);
    private static final List<String> URL_AND_BODY = List.of("url$", "body$", LIMIT);
    private static final List<String> URL_AND_JSON = List.of("url$", "json", LIMIT);
    private static final List<String> PAIR = List.of("name$", "value$");

    static final Blueprint<WebClient> BLUEPRINT = Blueprint.builder(
                    HttpType.NAME, WebClient.class, "A client of web servers")
            .text("BaseUrl$", client -> client.defaults.baseUrl(), (client, url) -> client.defaults.setBaseUrl(url))
            .integer("TimeoutMs%", WebClient::timeoutMillis, WebClient::setTimeoutMillis)
            .integer(
                    "RaiseForStatus%",
                    client -> client.raisesForStatus ? 1 : 0, (client, flag) -> client.raisesForStatus = flag != 0)
            .readOnly("LastStatus%", "Integer", client -> (long) client.last().status())
            .readOnly("LastUrl$", "String", client -> client.last().url())
            .readOnly("LastHeaders$", "String", client -> client.last().headersAsJson())
            .readOnly("LastError$", "String", client -> client.last().error())
            .method("SetHeader", PAIR, "Integer", setting((to, given) -> to.setHeader(given.text(0), given.text(1))))
            .method("ClearHeaders", List.of(), "Integer", setting((to, given) -> to.clearHeaders()))
            .method("SetBearer$", List.of("token$"), "Integer", setting((to, given) -> to.setBearer(given.text(0))))
            .method(
                    "SetBasicAuth$",
                    List.of("user$", "password$"),
                    "Integer",
                    setting((to, given) -> to.setBasic(given.text(0), given.text(1))))
            .method(
                    "SetQueryParam",
                    PAIR,
                    "Integer",
                    setting((to, given) -> to.setParameter(given.text(0), given.text(1))))
            .method("ClearQueryParams", List.of(), "Integer", setting((to, given) -> to.clearParameters()))
            .method("Get$", URL, 1, "String", bodiless("GET"))
            .method("Delete$", URL, 1, "String", bodiless("DELETE"))
            .method("Head$", URL, 1, "Integer", HttpMembers::head)
            .method("Head", URL, 1, "Integer", HttpMembers::head)
            .method("Post$", URL_AND_BODY, 2, "String", withText("POST"))
            .method("Put$", URL_AND_BODY, 2, "String", withText("PUT"))
            .method("Patch$", URL_AND_BODY, 2, "String", withText("PATCH"))
            .method("PostJson$", URL_AND_JSON, 2, "String", withJson("POST"))
            .method("PutJson$", URL_AND_JSON, 2, "String", withJson("PUT"))
            .method("PatchJson$", URL_AND_JSON, 2, "String", withJson("PATCH"))
            .method("Request$", List.of("method$", "url$", "body$", LIMIT), 2, "String", HttpMembers::request)
            .method("DownloadToFile", List.of("url$", "path$", LIMIT), 2, "Integer", HttpMembers::download)
            .method("UploadFile$", List.of("url$", "path$", "field$", "type$", LIMIT), 2, "String", HttpMembers::upload)
            .build();

    private HttpMembers() {}

    private static Blueprint.Body<WebClient> setting(BiConsumer<RequestDefaults, Arguments> change) {
        return (client, given) -> {
            change.accept(client.defaults, given);
            return 1L;
        };
    }

    private static Blueprint.Body<WebClient> bodiless(String method) {
        return (client, given) -> client.text(method, given.text(0), Payload.NONE, limit(client, given, 1));
    }

    private static Blueprint.Body<WebClient> withText(String method) {
        return (client, given) ->
                client.text(method, given.text(0), text(client, given.text(1)), limit(client, given, 2));
    }

    private static Blueprint.Body<WebClient> withJson(String method) {
        return (client, given) -> {
            String json = given.value(1) instanceof String written ? written : Json.stringify(given.value(1));
            return client.text(method, given.text(0), Payload.text(json, "application/json"), limit(client, given, 2));
        };
    }

    private static Object head(WebClient client, Arguments given) {
        return client.head(given.text(0), limit(client, given, 1)) ? 1L : 0L;
    }

    private static Object request(WebClient client, Arguments given) {
        Payload body = given.text(2).isEmpty() ? Payload.NONE : text(client, given.text(2));
        return client.text(given.text(0), given.text(1), body, limit(client, given, 3));
    }

    private static Object download(WebClient client, Arguments given) {
        return client.download(given.text(0), given.text(1), limit(client, given, 2)) ? 1L : 0L;
    }

    private static Object upload(WebClient client, Arguments given) {
        String field = given.text(2).isEmpty() ? "file" : given.text(2);
        Payload form = new FileForm(client.file("UploadFile$ cannot read", given.text(1)), field, given.text(3));
        return client.text("POST", given.text(0), form, limit(client, given, 4));
    }

    private static Payload text(WebClient client, String body) {
        return Payload.text(body, client.defaults.contentType());
    }

    private static Duration limit(WebClient client, Arguments given, int position) {
        return WebClient.limit(given.has(position) ? given.integer(position) : client.timeoutMillis());
    }
}
